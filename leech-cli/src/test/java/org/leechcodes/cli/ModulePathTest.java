package org.leechcodes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a program that has the library and its dependencies on the module path. */
class ModulePathTest {
  private static final Pattern TEST_ONLY =
      Pattern.compile(
          "junit|assertj|jqwik|opentest4j|apiguardian|byte-buddy|archunit|slf4j|picocli|surefire|test-classes|leech-cli");

  @TempDir Path folder;

  @Test
  void aModuleGetsTheVectorKernelAndDrawsEveryFormatQuietly() throws Exception {
    String modules =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.isEmpty() && !TEST_ONLY.matcher(entry).find())
            .collect(Collectors.joining(File.pathSeparator));
    Path descriptor =
        Files.writeString(
            folder.resolve("module-info.java"),
            "module app { requires org.leechcodes.sim; requires org.leechcodes.radio; }");
    Path main =
        Files.writeString(
            folder.resolve("Main.java"),
            """
        package app;
        import java.nio.file.*;
        import org.leechcodes.sim.plot.*;
        public class Main {
          public static void main(String[] args) throws Exception {
            Path curve = Files.writeString(Path.of("curve.txt"), "1 0.5\\n2 0.01\\n");
            for (String name : new String[] {"f.pdf", "f.svg", "f.png"}) {
              Figure.of(java.util.List.of(curve), Metric.FER, null).write(Path.of(name));
            }
            System.out.println(org.leechcodes.design.Presets.paper(24).build().encode(new int[32]).length);
          }
        }
        """);
    Path classes = folder.resolve("classes");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-p",
                    modules,
                    "-d",
                    classes.toString(),
                    descriptor.toString(),
                    main.toString()))
        .isZero();

    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dleech.kernel=128",
                "-Djava.awt.headless=true",
                "--add-modules=jdk.incubator.vector",
                "-p",
                modules + File.pathSeparator + classes,
                "-m",
                "app/app.Main")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(output.lines().filter(line -> !line.contains("incubator modules")))
        .containsExactly("24");
    assertThat(process.waitFor()).isZero();
    assertThat(folder.resolve("f.pdf")).content(StandardCharsets.ISO_8859_1).startsWith("%PDF");
  }
}
