package org.leechcodes.code;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.leechcodes.BadInputException;
import org.leechcodes.Parameters;

/**
 * The code families that files and the command line can name.
 *
 * @since 0.2
 */
public final class CodeFamilies {
  private static final List<Entry> FAMILIES =
      List.of(
          new Entry("regular", 1, RegularFamily::of),
          new Entry("irregular", 1, IrregularFamily::of),
          new Entry("row-types", 1, RowTypeFamily::of),
          new Entry(ExtendedFamily.NAME, 1, ExtendedFamily::of));

  private record Entry(String name, int version, Function<Parameters, CodeFamily> factory) {}

  private CodeFamilies() {}

  /**
   * Returns the family of a name: the version that its parameter "version" gives, or else version
   * 1.
   *
   * @throws BadInputException if there is no such family, or the parameters do not suit it
   */
  public static CodeFamily of(String name, Parameters parameters) {
    int version = parameters.has("version") ? parameters.integer("version") : 1;
    return FAMILIES.stream()
        .filter(entry -> entry.name.equals(name) && entry.version == version)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "version %d of the code family '%s' is not one that this release knows; it has %s",
                    version,
                    name,
                    FAMILIES.stream()
                        .map(Entry::name)
                        .distinct()
                        .collect(Collectors.joining(", "))))
        .factory
        .apply(parameters);
  }
}
