package sp1.tests.project;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Run by tests/bench/run, in that folder, and never by the tests. It fails if a target is missed.
 */
final class Benchmark {
  private static final String SP1 = "../../sp1";
  private static final int RUNS = Integer.getInteger("runs", 5);
  private static final List<String> WORKLOADS =
      List.of(
          "bernoulli",
          "factor",
          "fg-series",
          "gcd",
          "hilbert",
          "inverse",
          "kerr",
          "legendre",
          "loop",
          "partitions",
          "product",
          "series",
          "toeplitz");

  /** Work on which a naive method takes far too long. None may be slower than Maxima. */
  private static final List<String> CLIFFS =
      List.of("charpoly", "nested", "reversion", "sieve", "system");

  /** More such work, at ten times a textbook's size. The launch is much of these short runs. */
  private static final List<String> LARGER_WORK =
      List.of(
          "catalan",
          "compositions",
          "convolution",
          "divisors",
          "iterate",
          "multinomial",
          "pencil",
          "picard",
          "trees",
          "triples");

  private record Timed(double seconds, String output) {}

  private Benchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    time("", SP1, "--version");
    System.out.printf("%-16s %8s %8s %7s%n", "", "sp1", "other", "ratio");
    if (arguments.length > 0) {
      for (String workload : arguments) {
        compare(workload);
      }
      return;
    }
    double logarithms = 0;
    double worst = 0;
    for (String workload : WORKLOADS) {
      double ratio = compare(workload);
      logarithms += Math.log(ratio);
      worst = Math.max(worst, ratio);
    }
    double start = compare("start");
    double steepest = 0;
    for (String cliff : CLIFFS) {
      steepest = Math.max(steepest, compare(cliff));
    }
    for (String workload : LARGER_WORK) {
      compare(workload);
    }
    compareWithPari("inverse");
    compareWithPari("determinant");
    System.out.println();
    boolean met = meets("geometric mean", Math.exp(logarithms / WORKLOADS.size()), 0.33);
    met &= meets("worst", worst, 1.2);
    met &= meets("start", start, 1.6);
    met &= meets("cliffs", steepest, 1);
    met &= meets("growth", growth(), 12);
    if (isInstalled("abcl")) {
      met &= meets("tak", tak(), 2);
    }
    System.exit(met ? 0 : 1);
  }

  private static boolean isInstalled(String command) throws IOException, InterruptedException {
    return new ProcessBuilder("sh", "-c", "command -v " + command).start().waitFor() == 0;
  }

  private static double compare(String name) throws IOException, InterruptedException {
    return compare(name, name, "maxima", "--very-quiet", "-b", name + ".mac");
  }

  private static void compareWithPari(String name) throws IOException, InterruptedException {
    compare(name + " (PARI)", name, "gp", "-q", name + ".gp");
  }

  /** The two systems take turns, so that a busy moment falls on both. */
  private static double compare(String label, String name, String... other)
      throws IOException, InterruptedException {
    String expected = Files.readAllLines(Path.of(name + ".sp")).get(0).replace("# expect: ", "");
    double[] ours = new double[RUNS];
    double[] theirs = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      ours[i] = checked(expected, time("", SP1, "run", name + ".sp"));
      theirs[i] = checked(expected, time("", other));
    }
    return row(label, median(ours), median(theirs));
  }

  /** Ours is the time that the call adds to a process; ABCL's is what its TIME reports. */
  private static double tak() throws IOException, InterruptedException {
    String definition = Files.readString(Path.of("tak.lisp"));
    String compiled = "(progn " + definition + " (compile 'tak) (time (tak 24 16 8)))";
    double[] ours = new double[RUNS];
    double[] theirs = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      ours[i] =
          checked("9", time(definition + "(tak 24 16 8)", SP1, "lisp"))
              - time(definition, SP1, "lisp").seconds();
      String report = time("", "abcl", "--noinform", "--batch", "--eval", compiled).output();
      theirs[i] =
          Double.parseDouble(report.replaceFirst("(?s).*?([\\d.]+) seconds real time.*", "$1"));
    }
    return row("tak (ABCL)", median(ours), median(theirs));
  }

  /** The most that ten times the work has cost. */
  private static double growth() throws IOException, InterruptedException {
    System.out.printf("%n%-16s %8s %8s %7s%n", "", "10 n", "n", "ratio");
    return DoubleStream.of(
            grow(
                "file, n=2000",
                2_000,
                n ->
                    IntStream.range(0, n)
                        .mapToObj(
                            i ->
                                "x" + i + "=" + i + "; f(" + i + ")=x" + i + "+y; f(" + i / 2 + ")")
                        .collect(Collectors.joining("\n"))),
            grow(
                "rules, n=2000",
                2_000,
                n -> lines(n, i -> "g(x," + i + ")=" + i + "*x") + "\nsum<k=1;" + n + ">g(y,k)"),
            grow(
                "values, n=2000",
                2_000,
                n -> lines(n, i -> "x+" + i) + "\nsum<k=1;" + n + ">ws(k)"),
            grow("sum, n=20000", 20_000, n -> "length(sum<i=1;" + n + ">a<i>)"),
            grow(
                "rule, n=2500",
                2_500,
                n -> "f(0)=0; f(1)=1; f(n)=f(n-1)+f(n-2), n in (2,3,...); (f(" + n + ") > 0)"))
        .max()
        .orElseThrow();
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.rangeClosed(1, count).mapToObj(line).collect(Collectors.joining("\n"));
  }

  private static double grow(String name, int size, IntFunction<String> commands)
      throws IOException, InterruptedException {
    return row(
        name,
        time(commands.apply(10 * size), SP1).seconds(),
        time(commands.apply(size), SP1).seconds());
  }

  private static Timed time(String input, String... command)
      throws IOException, InterruptedException {
    Path file = Files.writeString(Files.createTempFile("bench", ".sp"), input + "\n");
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command).redirectInput(file.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    int status = process.waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    Files.delete(file);
    if (status != 0) {
      throw new IllegalStateException(String.join(" ", command) + " failed:\n" + output);
    }
    return new Timed(seconds, output);
  }

  private static double checked(String expected, Timed run) {
    if (run.output().lines().map(String::strip).noneMatch(expected::equals)) {
      throw new IllegalStateException("expected " + expected + ", not\n" + run.output());
    }
    return run.seconds();
  }

  private static double median(double[] times) {
    return Arrays.stream(times).sorted().toArray()[times.length / 2];
  }

  private static double row(String name, double ours, double theirs) {
    System.out.printf(Locale.ROOT, "%-16s %8.2f %8.2f %7.2f%n", name, ours, theirs, ours / theirs);
    return ours / theirs;
  }

  private static boolean meets(String name, double ratio, double target) {
    System.out.printf(
        Locale.ROOT,
        "%-16s %.2f, target %.2f: %s%n",
        name,
        ratio,
        target,
        ratio <= target ? "met" : "MISSED");
    return ratio <= target;
  }
}
