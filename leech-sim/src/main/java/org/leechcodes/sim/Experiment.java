package org.leechcodes.sim;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.code.ParityCheckMatrix;
import org.leechcodes.codec.Codec;
import org.leechcodes.codec.choice.NamedParameters;
import org.leechcodes.constellation.Constellation;
import org.leechcodes.design.Design;
import org.leechcodes.io.design.DesignJson;
import org.leechcodes.io.internal.Json;
import org.leechcodes.link.BinaryLink;
import org.leechcodes.link.GaussianLink;
import org.leechcodes.link.Link;
import org.leechcodes.link.Links;

/**
 * A link, with the design behind it if it has one: all that a result file or a cluster needs to
 * make it again. It is immutable.
 *
 * <pre>{@code
 * Experiment relay = Experiment.of(Presets.strong(1000), "relay", Parameters.NONE.with("users", 3));
 * Trial trial = Trial.of(NoiseScale.GAP, 1);
 * Results results = new Campaign(StopRule.of(0, 20), new LocalRunner(relay.link(), trial, 2, 20))
 *     .run(Results.start(relay, trial), List.of(1.0), Campaign.SILENT);
 * }</pre>
 *
 * @since 0.2
 */
public final class Experiment {
  private final Link link;
  private final Optional<Built> built;

  /** A design, and the constellation that it builds. */
  public record Built(Design design, Constellation constellation) {}

  private Experiment(Link link, Optional<Built> built) {
    this.link = link;
    this.built = built;
  }

  /** Returns the experiment of a link that needs no design. */
  public static Experiment of(Link link) {
    return new Experiment(link, Optional.empty());
  }

  /** Returns the experiment of a link that was made from a design's constellation. */
  public static Experiment of(Design design, Constellation constellation, Link link) {
    return new Experiment(link, Optional.of(new Built(design, constellation)));
  }

  /**
   * Makes a link by its name, or its class's, from a design that is built if the link takes one.
   *
   * @throws BadInputException if the design cannot be built, or the link cannot be made
   */
  public static Experiment of(Design design, String link, Parameters parameters) {
    return make(() -> new Built(design, design.build()), link, parameters);
  }

  /**
   * Returns the experiment of a codec's scheme on the Gaussian channel. Nothing is built again.
   *
   * @since 0.3
   */
  public static Experiment of(Codec codec) {
    return of(codec.design(), codec.constellation(), codec.scheme().link());
  }

  /**
   * Makes a link from a codec's design, which is not built again.
   *
   * @param link its name or its class's, perhaps with parameters, as in "relay:users=3"
   * @throws BadInputException if the link cannot be made, or the codec is of a binary scheme
   * @since 0.3
   */
  public static Experiment of(Codec codec, String link, Parameters parameters) {
    if (codec.scheme().link() instanceof BinaryLink own) {
      throw new BadInputException(
          "{scheme} %s runs on the plain channel, so {link} and its settings do not apply",
          own.name());
    }
    NamedParameters named = NamedParameters.parse(link);
    return make(
        () -> new Built(codec.design(), codec.constellation()),
        named.name(),
        named.parameters().with(parameters));
  }

  private static Experiment make(Supplier<Built> builder, String name, Parameters parameters) {
    List<Built> made = new ArrayList<>();
    ClassLoader classes =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), Experiment.class.getClassLoader());
    Link link =
        Links.of(
            name,
            parameters,
            () -> {
              made.add(builder.get());
              return made.get(0).constellation;
            },
            classes);
    return new Experiment(link, made.stream().findFirst());
  }

  /**
   * Makes an experiment again, from {@link #toJson} or from {@link DesignSummary#json} as text.
   *
   * @param name what messages call the text
   * @param matrix the design's matrix, if it has a given one that the text does not hold
   * @throws BadInputException if the text is malformed, or names what cannot be found
   */
  public static Experiment fromJson(String text, String name, @Nullable ParityCheckMatrix matrix) {
    Json json = new Json(Json.parse(text, name, "a design").node(), name, "design");
    Supplier<Built> builder =
        () -> {
          Design design = DesignJson.read(json, matrix);
          return new Built(design, DesignJson.build(json, design));
        };
    return json.located(
        () ->
            json.has("link")
                ? make(
                    builder,
                    json.get("link").get("name").text(),
                    json.get("link").get("parameters").parameters())
                : make(builder, GaussianLink.NAME, Parameters.NONE));
  }

  /** Returns the link. */
  public Link link() {
    return link;
  }

  /** Returns the design, if the link has one. */
  public Optional<Built> built() {
    return built;
  }

  /** Returns the design and the link as JSON, with any given matrix in it. */
  public String toJson() {
    return json(true).toString();
  }

  /** The plain link is left out, as in the files from before there were others. */
  ObjectNode json(boolean embed) {
    ObjectNode json =
        built
            .map(own -> DesignJson.write(own.design, own.constellation, embed))
            .orElseGet(Json::object);
    if (!link.name().equals(GaussianLink.NAME) || built.isEmpty()) {
      json.putObject("link")
          .put("name", link.name())
          .put("symbols", link.figures().symbols())
          .set("parameters", Json.object(link.parameters()));
    }
    return json;
  }
}
