package org.leechcodes.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Writes the man page and the shell completion from the commands' own descriptions, for the build.
 */
final class Manual {
  private final StringBuilder page = new StringBuilder();

  private Manual() {}

  /** Takes the archive's share folder. */
  public static void main(String[] args) throws IOException {
    CommandLine parser =
        new Leech(
                new Terminal(
                    InputStream.nullInputStream(),
                    OutputStream.nullOutputStream(),
                    System.err,
                    false))
            .parser();
    Path completions = Files.createDirectories(Path.of(args[0], "bash-completion", "completions"));
    Files.writeString(completions.resolve("leech"), AutoComplete.bash("leech", parser));
    Files.writeString(
        Files.createDirectories(Path.of(args[0], "man", "man1")).resolve("leech.1"),
        new Manual().roff(parser));
  }

  private String roff(CommandLine parser) {
    page.append(".TH LEECH 1\n.SH NAME\nleech \\- lattice codes on the Gaussian channel\n");
    page.append(".SH SYNOPSIS\n.B leech\n.I command\n[options]\n.SH COMMANDS\n");
    parser.getSubcommands().values().forEach(command -> describe(command.getCommandSpec()));
    page.append(
        ".SH ENVIRONMENT\n.TP\nLEECH_JAVA_OPTS\nOptions for the JVM, such as \\-Xmx16g.\n.TP\nJAVA_HOME\nThe JVM to use.\n");
    return page.append(
            ".SH EXIT STATUS\n0 done, 1 data could not be recovered, 2 bad usage or input.\n")
        .toString();
  }

  private void describe(CommandSpec command) {
    String operands =
        command.positionalParameters().stream()
            .map(operand -> " " + operand.paramLabel())
            .collect(Collectors.joining());
    page.append(".SS ")
        .append(line("leech " + command.name() + operands))
        .append(line(command.usageMessage().description()));
    for (ArgSpec argument : command.args()) {
      if (!argument.inherited()) {
        String names =
            argument instanceof OptionSpec option ? String.join(", ", option.names()) : "";
        page.append(".TP\n.B ")
            .append(line(names, argument.arity().max() == 0 ? "" : argument.paramLabel()))
            .append(line(argument.description()));
      }
    }
  }

  private static String line(String... words) {
    return "\\&" + String.join(" ", words).strip().replace("\\", "\\e").replace("-", "\\-") + "\n";
  }
}
