package io.plimsoll.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A self-signed certificate and its key in PEM, made by the JDK's keytool. */
public record Certificate(Path certificate, Path key, KeyStore store) {

    private static final char[] PASSWORD = "for tests".toCharArray();

    /** For a subject alternative name such as {@code ip:127.0.0.1}. */
    public static Certificate of(String name) {
        try {
            Path file = Sites.folder().resolve("keys.p12").toAbsolutePath();
            String keytool = Launched.jdkTool("keytool");
            Process made = new ProcessBuilder(
                            keytool,
                            "-J-XX:TieredStopAtLevel=1",
                            "-genkeypair",
                            "-alias",
                            "key",
                            "-keyalg",
                            "EC",
                            "-dname",
                            "CN=test",
                            "-ext",
                            "san=" + name,
                            "-validity",
                            "90",
                            "-keystore",
                            file.toString(),
                            "-storepass",
                            new String(PASSWORD))
                    .start();
            assertThat(made.onExit().join().exitValue()).isZero();
            var store = KeyStore.getInstance(file.toFile(), PASSWORD);
            return new Certificate(
                    pem(
                            file.resolveSibling("certificate.pem"),
                            "CERTIFICATE",
                            store.getCertificate("key").getEncoded()),
                    pem(
                            file.resolveSibling("key.pem"),
                            "PRIVATE KEY",
                            store.getKey("key", PASSWORD).getEncoded()),
                    store);
        } catch (IOException | GeneralSecurityException failure) {
            throw new AssertionError(failure);
        }
    }

    /** The settings that make it a listener's or a client's identity. */
    public String yaml() {
        return "certificate: '" + certificate + "', key: {file: '" + key + "'}";
    }

    /** For a client that trusts this certificate alone. */
    public SSLContext trusted() throws GeneralSecurityException {
        var trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        var context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return context;
    }

    private static Path pem(Path file, String label, byte[] der) throws IOException {
        String body = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der);
        return Files.writeString(file, "-----BEGIN " + label + "-----\n" + body + "\n-----END " + label + "-----\n");
    }
}
