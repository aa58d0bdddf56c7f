package org.leechcodes.arithmetic;

import java.util.ServiceLoader;
import org.leechcodes.Kernel;

/**
 * Finds the vector kernels of an interface, so that no package has to name the one that holds them.
 */
public final class Providers {
  private Providers() {}

  /**
   * Returns the vector kernels if this JVM runs them, and otherwise the scalar ones. Vector code is
   * loaded only in the first case, as it cannot be linked without the Vector API.
   */
  public static <T> T best(Class<T> kernels, T scalar) {
    if (!Kernel.isVector()) {
      return scalar;
    }
    return ServiceLoader.load(kernels, kernels.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "the jar has lost its file META-INF/services/" + kernels.getName()));
  }
}
