package org.cimbra.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * A process that has run.
 *
 * @param megabytes its peak resident memory; zero where the system does not tell
 */
record Timed(double seconds, long megabytes, Path output, boolean finished) {
    /** Stops it after {@code limit} seconds. */
    static Timed run(List<String> command, Map<String, String> environment, Path output, double limit)
            throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(output.toFile()).redirectErrorStream(true);
        builder.environment().putAll(environment);
        long start = System.nanoTime();
        Process process = builder.start();
        long peak = 0;
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakMemory(process.pid()));
            if (since(start) > limit) {
                process.destroyForcibly().waitFor();
                return new Timed(limit, peak, output, false);
            }
        }
        return new Timed(since(start), peak, output, true);
    }

    static double since(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    private static long peakMemory(long pid) {
        try {
            return Files.readAllLines(Path.of("/proc/" + pid + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) >> 10)
                    .sum();
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }
}
