package org.leechcodes.link;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.constellation.Constellation;

/**
 * Makes links from their names and parameters. A built-in link is one line here. Any other is named
 * by its class.
 *
 * @since 0.2
 */
public final class Links {
  private static final Map<String, BiFunction<Constellation, Parameters, Link>> BUILT_IN =
      new TreeMap<>(
          Map.of(
              GaussianLink.NAME,
              (constellation, parameters) -> new GaussianLink(constellation),
              "relay",
              RelayLink::new,
              "dirty-paper",
              DirtyPaperLink::of,
              ImpulsesLink.NAME,
              ImpulsesLink::new,
              "bicm",
              BinaryLink::bicm,
              "pas",
              BinaryLink::pas));

  private Links() {}

  /**
   * Makes a link.
   *
   * @param constellation asked for only if the link takes one
   * @param classes where to look for a class of that name
   * @throws BadInputException if there is no such link, or the parameters do not suit it
   */
  public static Link of(
      String name,
      Parameters parameters,
      Supplier<Constellation> constellation,
      ClassLoader classes) {
    BiFunction<Constellation, Parameters, Link> factory = BUILT_IN.get(name);
    Link link =
        factory != null
            ? factory.apply(constellation.get(), parameters)
            : construct(find(name, classes), parameters, constellation);
    parameters.requireUsedBy("the link '" + name + "'", link.defaults().with(link.parameters()));
    return link;
  }

  /** No code of the class runs until it is known to be a link. */
  private static Class<? extends Link> find(String name, ClassLoader classes) {
    try {
      return Class.forName(name, false, classes).asSubclass(Link.class);
    } catch (ClassNotFoundException | ClassCastException | NoClassDefFoundError unknown) {
      throw new BadInputException(
              "'%s' is neither one of %s nor a class that implements Link",
              name, String.join(", ", BUILT_IN.keySet()))
          .mendedBy("class-path");
    }
  }

  private static Link construct(
      Class<? extends Link> type, Parameters parameters, Supplier<Constellation> constellation) {
    List<List<Class<?>>> signatures =
        List.of(
            List.of(Constellation.class, Parameters.class),
            List.of(Constellation.class),
            List.of(Parameters.class),
            List.of());
    BadInputException unsuitable =
        new BadInputException(
            "%s needs to be public, with a public constructor that takes a Constellation, Parameters, both or neither",
            type.getName());
    Constructor<?> constructor =
        Arrays.stream(type.getConstructors())
            .filter(own -> signatures.contains(List.of(own.getParameterTypes())))
            .min(Comparator.comparing(own -> signatures.indexOf(List.of(own.getParameterTypes()))))
            .orElseThrow(() -> unsuitable);
    try {
      return type.cast(
          constructor.newInstance(
              Arrays.stream(constructor.getParameterTypes())
                  .map(wanted -> wanted == Parameters.class ? parameters : constellation.get())
                  .toArray()));
    } catch (InvocationTargetException thrown) {
      throw thrown.getCause() instanceof RuntimeException own
          ? own
          : new IllegalStateException(thrown.getCause());
    } catch (ReflectiveOperationException hidden) {
      throw unsuitable;
    }
  }
}
