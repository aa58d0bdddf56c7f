package org.leechcodes.cli.console;

import java.nio.file.Path;
import org.leechcodes.io.internal.AtomicFile;
import picocli.CommandLine;

/** Converts the value of -o, so that every name of standard output is "-". */
public final class OutputName implements CommandLine.ITypeConverter<String> {
  @Override
  public String convert(String name) {
    return AtomicFile.descriptor(Path.of(name)) == 1 ? "-" : name;
  }
}
