package org.cliqueperc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** A certificate for the loopback address, made by the JDK's keytool. Its key store can serve as a trust store. */
record SelfSignedCertificate(Path folder) {
    private static final String PASSWORD = "for-tests";

    static SelfSignedCertificate createIn(Path folder) throws Exception {
        String keytool = Subprocess.JAVA.resolveSibling("keytool").toString();
        Run run = Subprocess.run(
                folder,
                Map.of(),
                List.of(
                        keytool,
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-alias",
                        "bolt",
                        "-dname",
                        "CN=localhost",
                        "-ext",
                        "san=ip:127.0.0.1,dns:localhost",
                        "-keystore",
                        "keys.p12",
                        "-storepass",
                        PASSWORD));
        assertThat(run.exitCode()).as(run.out()).isZero();
        KeyStore keys = KeyStore.getInstance(folder.resolve("keys.p12").toFile(), PASSWORD.toCharArray());
        writePem(
                folder.resolve("private.key"),
                "PRIVATE KEY",
                keys.getKey("bolt", PASSWORD.toCharArray()).getEncoded());
        writePem(
                folder.resolve("public.crt"),
                "CERTIFICATE",
                keys.getCertificate("bolt").getEncoded());
        return new SelfSignedCertificate(folder);
    }

    /** With these a server speaks Bolt with and without TLS on one port. */
    String[] serverSettings() {
        return new String[] {
            "server.bolt.tls_level=OPTIONAL",
            "dbms.ssl.policy.bolt.enabled=true",
            "dbms.ssl.policy.bolt.client_auth=NONE",
            "dbms.ssl.policy.bolt.base_directory=" + folder.toString().replace('\\', '/')
        };
    }

    /** The options with which a JVM trusts it. */
    List<String> trustOptions() {
        return List.of(
                "-Djavax.net.ssl.trustStore=" + folder.resolve("keys.p12"),
                "-Djavax.net.ssl.trustStorePassword=" + PASSWORD);
    }

    private static void writePem(Path file, String kind, byte[] content) throws Exception {
        Files.writeString(
                file,
                "-----BEGIN " + kind + "-----\n" + Base64.getMimeEncoder().encodeToString(content) + "\n-----END "
                        + kind + "-----\n");
    }
}
