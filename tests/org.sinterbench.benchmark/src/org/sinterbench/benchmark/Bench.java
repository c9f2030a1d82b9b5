package org.sinterbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sinterbench.core.file.Folders;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.io.StlFiles;

/** What cases work with: a scratch folder, which is also where processes run, and ways to measure and print. */
final class Bench {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final int WARM_UP_RUNS = 5;

    private final Path folder;
    /** What every command is run through. */
    private final List<String> prefix;

    Bench(Path folder) {
        this(folder, List.of());
    }

    private Bench(Path folder, List<String> prefix) {
        this.folder = folder;
        this.prefix = prefix;
    }

    /** The same bench, with processes kept to a list of processors such as "0,1". */
    Bench pinnedTo(String processors) {
        return new Bench(folder, List.of("taskset", "-c", processors));
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    /** Writes a binary STL file, unless an earlier case has made one of that name. */
    Path stl(String name, Supplier<Mesh> mesh) {
        if (!Files.exists(file(name))) {
            StlFiles.writeBinary(mesh.get(), file(name));
        }
        return file(name);
    }

    /** Measures a command as a user starts it, after one run that makes the class-data archive. */
    Measurement sinterbench(String label, int runs, String jvmOptions, String... arguments) throws IOException {
        String script = Folders.install().orElseThrow().resolve("sinterbench").toString();
        time(List.of(script, "--version"));
        return process(
                label,
                runs,
                Stream.concat(Stream.of("env", "SINTERBENCH_OPTS=" + jvmOptions, script), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    /** Measures one run of another program, or says that it is not installed. */
    Optional<Measurement> peer(String label, String... command) throws IOException {
        if (Stream.of(System.getenv("PATH").split(":"))
                .noneMatch(place -> Files.isExecutable(Path.of(place, command[0])))) {
            note(label + " was skipped: " + command[0] + " is not installed");
            return Optional.empty();
        }
        return Optional.of(process(label, 1, command));
    }

    /** Prints and returns the run with the median wall time. */
    Measurement process(String label, int runs, String... command) throws IOException {
        List<Measurement> all = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            all.add(time(List.of(command)));
        }
        all.sort(Comparator.comparingDouble(Measurement::wallSeconds));
        Measurement median = all.get(runs / 2);
        System.out.printf(
                Locale.ROOT,
                "  %-32s %8.3f s wall %8.2f s CPU %6.0f MiB%n",
                label,
                median.wallSeconds(),
                median.cpuSeconds(),
                median.peakMebibytes());
        return median;
    }

    /** Prints and returns the median seconds of some work in this JVM, once it has been compiled. */
    double warm(String label, int runs, Runnable work) {
        double[] seconds = new double[runs];
        for (int run = -WARM_UP_RUNS; run < runs; run++) {
            long start = System.nanoTime();
            work.run();
            seconds[Math.max(run, 0)] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        System.out.printf(Locale.ROOT, "  %-32s %8.3f s wall, warm%n", label, seconds[runs / 2]);
        return seconds[runs / 2];
    }

    void compare(Measurement ours, Measurement peer) {
        ratio("peer / ours, wall", peer.wallSeconds() / ours.wallSeconds());
        ratio("peer / ours, CPU", peer.cpuSeconds() / ours.cpuSeconds());
    }

    void ratio(String label, double ratio) {
        System.out.printf(Locale.ROOT, "  %-32s %8.2f times%n", label, ratio);
    }

    void note(String text) {
        System.out.println("  " + text);
    }

    /** Throws unless {@code actual} is within a share of {@code expected}, since a wrong result has no speed. */
    static void expect(String what, double expected, double actual, double share) {
        if (!(Math.abs(actual - expected) <= share * Math.abs(expected))) {
            throw new IllegalStateException(what + " is " + actual + " instead of " + expected);
        }
    }

    private Measurement time(List<String> command) throws IOException {
        List<String> timed = new ArrayList<>(List.of("/usr/bin/time", "-f", "%U %S %M", "-o", "usage.txt"));
        timed.addAll(prefix);
        timed.addAll(command);
        ProcessBuilder builder = new ProcessBuilder(timed)
                .directory(folder.toFile())
                .redirectOutput(file("out.txt").toFile())
                .redirectError(file("err.txt").toFile());
        long start = System.nanoTime();
        int status = builder.start().onExit().join().exitValue();
        double wallSeconds = (System.nanoTime() - start) / 1e9;
        if (status != 0) {
            throw new IOException(command + " ended with " + status + ": " + Files.readString(file("err.txt")));
        }
        double[] usage = Stream.of(Files.readString(file("usage.txt")).split(" "))
                .mapToDouble(Numbers::parse)
                .toArray();
        return new Measurement(wallSeconds, usage[0] + usage[1], usage[2] / 1024, Files.readString(file("out.txt")));
    }
}
