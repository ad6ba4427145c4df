package org.cliqueperc.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** A data folder that an earlier release has really written. */
final class FrozenStore {
    private FrozenStore() {}

    static void unpack(String resource, Path home) throws IOException {
        try (ZipInputStream store = new ZipInputStream(FrozenStore.class.getResourceAsStream(resource))) {
            for (ZipEntry entry = store.getNextEntry(); entry != null; entry = store.getNextEntry()) {
                Path path = home.resolve(entry.getName());
                Files.createDirectories(entry.isDirectory() ? path : path.getParent());
                if (!entry.isDirectory()) {
                    Files.copy(store, path);
                }
            }
        }
    }
}
