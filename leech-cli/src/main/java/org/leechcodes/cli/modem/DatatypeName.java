package org.leechcodes.cli.modem;

import org.leechcodes.io.samples.Datatype;
import picocli.CommandLine;

/** Converts a SigMF name, with or without its byte order. */
public final class DatatypeName implements CommandLine.ITypeConverter<Datatype> {
  @Override
  public Datatype convert(String name) {
    return Datatype.named(name)
        .orElseThrow(
            () ->
                new CommandLine.TypeConversionException(
                    "'"
                        + name
                        + "' is none of SigMF's datatypes, such as rf32, cf32, ci16 or cu8"));
  }
}
