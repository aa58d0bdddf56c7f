package org.leechcodes.codec.choice;

import org.leechcodes.Parameters;

/**
 * A registered name with its parameters, written NAME:KEY=VALUE:KEY=VALUE. It lets a front reach a
 * family, a shaping or a link that has no options of its own.
 */
public record NamedParameters(String name, Parameters parameters) {
  public static NamedParameters parse(String text) {
    String[] parts = text.split(":(?=[\\w-]+=)", -1);
    Parameters parameters = Parameters.NONE;
    for (int i = 1; i < parts.length; i++) {
      int equals = parts[i].indexOf('=');
      parameters = parameters.with(parts[i].substring(0, equals), parts[i].substring(equals + 1));
    }
    return new NamedParameters(parts[0], parameters);
  }
}
