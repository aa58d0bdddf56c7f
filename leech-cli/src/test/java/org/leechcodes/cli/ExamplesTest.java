package org.leechcodes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExamplesTest {
  @TempDir Path folder;

  private void compile(Path source) {
    String[] options = {
      "-encoding",
      "UTF-8",
      "-proc:none",
      "-cp",
      System.getProperty("java.class.path"),
      "-d",
      folder.toString(),
      source.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options)).isZero();
  }

  /**
   * The examples in the library's comments, each as a method's body with the usual names in scope.
   */
  @Test
  void theCommentsExamplesCompile() throws IOException {
    StringBuilder source =
        new StringBuilder(
            "import java.io.*; import java.nio.file.*; import java.util.*; import org.leechcodes.*;");
    for (String name :
        "channel code codec compress constellation decode design lattice link io io.modem io.samples radio sim sim.plot sim.results"
            .split(" ")) {
      source.append("import org.leechcodes.").append(name).append(".*;");
    }
    source.append(
        "class Comments { Constellation constellation; ParityCheckMatrix matrix; double[] samples, likelihoods; int[] message;"
            + "double noiseVariance; long seed, size; int threads; InputStream in; OutputStream out; SampleSink sink; SampleSource source;"
            + "Waveform waveform; Design design; Path file;");
    int count = 0;
    try (Stream<Path> files = Files.walk(Run.ROOT)) {
      for (Path file :
          files
              .filter(path -> path.toString().matches(".*/leech-\\w+/src/main/.*\\.java"))
              .toList()) {
        Matcher example =
            Pattern.compile("(?s)<pre>\\{@code(.*?)}</pre>").matcher(Files.readString(file));
        while (example.find()) {
          source.append(
              "void example"
                  + count++
                  + "() throws Exception {"
                  + example.group(1).replaceAll("(?m)^ *\\*", "")
                  + "}");
        }
      }
    }
    assertThat(count).isGreaterThan(12);
    compile(Files.writeString(folder.resolve("Comments.java"), source + "}"));
  }

  /** Compiles a class against the library, runs its main method, and returns what it prints. */
  private String run(Path source) throws Exception {
    compile(source);
    PrintStream console = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
      loader
          .loadClass(source.getFileName().toString().replace(".java", ""))
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(console);
    }
    return printed.toString(StandardCharsets.UTF_8);
  }

  @Test
  void theReadmesJavaExampleRuns() throws Exception {
    assertThat(run(javaBlock("README.md", "Example"))).contains("recovered: true");
  }

  @Test
  void theManualsLinkCompiles() throws IOException {
    compile(javaBlock("docs/extending.md", "UniformLink"));
  }

  /** Saves a page's first block of Java as the source of a class. */
  private Path javaBlock(String page, String name) throws IOException {
    Matcher block =
        Pattern.compile("(?s)```java\n(.*?)```").matcher(Files.readString(Run.ROOT.resolve(page)));
    assertThat(block.find()).isTrue();
    return Files.writeString(folder.resolve(name + ".java"), block.group(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"TwoWayRelay", "SendBytes", "OwnChannel", "ImpulseLink"})
  void eachExampleRuns(String name) throws Exception {
    assertThat(run(Run.ROOT.resolve("examples/src/main/java/" + name + ".java")))
        .contains("recovered: true");
  }
}
