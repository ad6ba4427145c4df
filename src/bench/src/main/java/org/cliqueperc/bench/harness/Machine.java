package org.cliqueperc.bench.harness;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.cliqueperc.job.ByteSizes;

/** The line that says where figures were measured. */
public final class Machine {
    private Machine() {}

    public static String describe() {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        return "%s, %d cores, %s, %s; %s %s with a heap of %s."
                .formatted(
                        processor().orElse(system.getArch()),
                        system.getAvailableProcessors(),
                        ByteSizes.format(system.getTotalMemorySize()),
                        system.getName(),
                        System.getProperty("java.vm.name"),
                        System.getProperty("java.version"),
                        ByteSizes.format(Runtime.getRuntime().maxMemory()));
    }

    /** Java has no call for it; Linux has a file. */
    private static Optional<String> processor() {
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst();
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
