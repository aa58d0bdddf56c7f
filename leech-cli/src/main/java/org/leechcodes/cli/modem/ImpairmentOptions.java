package org.leechcodes.cli.modem;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;
import org.leechcodes.radio.Impairments;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The options of channel --radio. Each has the name of one of the library's impairments. */
@Command
final class ImpairmentOptions {
  private final List<OptionSpec> options =
      List.of(
          number(
              "delay",
              "SAMPLES",
              "With --radio: idle time before and after the burst, whole or not."),
          number("phase", "DEGREES", "With --radio: the carrier's phase at the start."),
          number(
              "frequency-offset",
              "SHARE",
              "With --radio: as a share of the symbol rate, such as 0.02."),
          number(
              "clock-ppm",
              "PPM",
              "With --radio: by how much the receiver's sample clock is faster."),
          number(
              "phase-noise",
              "RADIANS",
              "With --radio: the standard deviation of the phase's random step in one symbol."),
          number("dc-offset", "SHARE", "With --radio: as a share of the signal's RMS."),
          number(
              "gain-drift",
              "SHARE",
              "With --radio: the gain's change in a million symbols, such as 0.2."),
          OptionSpec.builder("--mirror").description("With --radio: mirror the spectrum.").build(),
          list(
              "echo",
              "DELAY:SIZE[:DEGREES]",
              "With --radio: echoes, each with its delay in symbols, such as 1.5:0.2:90."),
          list("drop", "FIRST:COUNT", "With --radio: runs of complex samples to leave out."));

  private static OptionSpec number(String name, String label, String description) {
    return OptionSpec.builder("--" + name)
        .type(Double.class)
        .paramLabel(label)
        .description(description)
        .build();
  }

  private static OptionSpec list(String name, String label, String description) {
    return OptionSpec.builder("--" + name)
        .type(List.class)
        .auxiliaryTypes(String.class)
        .splitRegex(",")
        .hideParamSyntax(true)
        .paramLabel(label)
        .description(description)
        .build();
  }

  @Spec(Spec.Target.MIXEE)
  void addTo(CommandSpec command) {
    options.forEach(command::addOption);
  }

  private Stream<OptionSpec> given() {
    return options.stream().filter(option -> !option.originalStringValues().isEmpty());
  }

  /** Refuses any that was given. */
  void requireNone() {
    given()
        .findFirst()
        .ifPresent(
            option -> {
              throw new BadInputException(
                  "%s needs --radio; without it the channel only adds noise", option.longestName());
            });
  }

  Impairments impairments() {
    return Impairments.of(
        Parameters.of(
            given()
                .collect(
                    Collectors.toMap(
                        option -> option.longestName().substring(2),
                        OptionSpec::<Object>getValue))));
  }
}
