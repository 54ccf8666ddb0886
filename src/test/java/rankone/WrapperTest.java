package rankone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs a copy of mvnw against a server on loopback, with scripts in place of Maven. */
@DisabledOnOs(OS.WINDOWS)
class WrapperTest {
    private record Result(int exit, String output) {}

    private final AtomicInteger downloads = new AtomicInteger();
    private Path root;
    private HttpServer server;
    private String checksum;
    private Path javaHome = Path.of(System.getProperty("java.home"));

    @BeforeEach
    void serveAFakeMaven(@TempDir Path temporary) throws Exception {
        // In the C locale, Java cannot name a file with accents.
        boolean accents =
                Charset.forName(System.getProperty("sun.jnu.encoding")).equals(UTF_8);
        root = Files.createDirectory(temporary.resolve(accents ? "mes données" : "my data"));
        Files.createDirectories(root.resolve(".mvn/wrapper"));
        Files.copy(Path.of("mvnw"), root.resolve("mvnw"), StandardCopyOption.COPY_ATTRIBUTES);

        Path staging = temporary.resolve("staging");
        script(staging.resolve("apache-maven-9.9.9/bin/mvn"), "printf 'downloaded'; printf ' <%s>' \"$@\"; exit 7");
        assertThat(run(new ProcessBuilder("tar", "-czf", "maven.tar.gz", "apache-maven-9.9.9")
                                .directory(staging.toFile()))
                        .exit())
                .isZero();
        byte[] archive = Files.readAllBytes(staging.resolve("maven.tar.gz"));
        checksum = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-512").digest(archive));

        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/maven/apache-maven-9.9.9-bin.tar.gz", exchange -> {
            downloads.incrementAndGet();
            exchange.sendResponseHeaders(200, archive.length);
            exchange.getResponseBody().write(archive);
            exchange.close();
        });
        server.start();
        pin("maven", "archive", checksum);
        // It hides the real one, and fails as a Maven without Java does.
        script(root.resolve("bin/mvn"), "exit 1");
    }

    @AfterEach
    void stopServer() {
        server.stop(0);
    }

    @Test
    void downloadsOnceAndPassesOnArgumentsAndExitCode() throws Exception {
        assertThat(mvnw().output()).contains("Downloading").endsWith("downloaded <verify> <-Dx=a b>");
        assertThat(mvnw()).isEqualTo(new Result(7, "downloaded <verify> <-Dx=a b>"));
        assertThat(downloads).hasValue(1);
        assertThat(cache().toFile().list()).containsExactly("apache-maven-9.9.9");
    }

    @Test
    void leavesTheArchiveAloneWhileTheDownloadNetworkHasTheVersion() throws Exception {
        assertThat(mvnw().output()).contains("/maven/").doesNotContain("/archive/");
    }

    @Test
    void asksTheArchiveForAVersionThatTheDownloadNetworkHasDropped() throws Exception {
        pin("elsewhere", "maven", checksum);
        assertThat(mvnw().output()).containsSubsequence("/elsewhere/", "/maven/", "downloaded <verify>");
    }

    @Test
    void refusesAWrongChecksumAndCachesNothing() throws Exception {
        pin("maven", "archive", "0".repeat(128));
        Result result = mvnw();
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.output()).contains("checksum").doesNotContain("<verify>");
        assertThat(cache()).isEmptyDirectory();
    }

    @Test
    void saysThatADownloadFailed() throws Exception {
        pin("elsewhere", "archive", checksum);
        Result result = mvnw();
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.output()).contains("The download failed");
        assertThat(cache()).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.8.1", "3.10.0", "4.0.0-rc-4"})
    void prefersAnInstalledMaven(String version) throws Exception {
        install(version);
        assertThat(mvnw().output()).endsWith("installed verify\n");
        assertThat(downloads).hasValue(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.6.3", "2.2.1"})
    void passesOverAnOlderMaven(String version) throws Exception {
        install(version);
        assertThat(mvnw().output()).contains("downloaded <verify>").doesNotContain("installed");
    }

    @Test
    void asksAnInstalledMavenForItsVersionOnlyOnce() throws Exception {
        script(root.resolve("bin/mvn"), "echo \"$1\" >>calls; echo Apache Maven 3.9.1");
        mvnw();
        mvnw();
        assertThat(root.resolve("calls")).hasContent("-B\nverify\nverify");
    }

    @Test
    void aMissingJavaGetsOneLineThatSaysWhatToInstall() throws Exception {
        javaHome = root.resolve("nowhere");
        assertRefusedInOneLine("Java was not found in JAVA_HOME");
    }

    @ParameterizedTest
    @CsvSource({"1.8, is version 8.", "11, is version 11.", "25, has no compiler."})
    void anOldJavaOrAJreGetsOneLineThatSaysWhatToInstall(String version, String cause) throws Exception {
        javaHome = root.resolve("jre");
        script(
                javaHome.resolve("bin/java"),
                "printf '    java.home = %s\\n    java.specification.version = " + version + "\\n' \"$JAVA_HOME\" >&2");
        assertRefusedInOneLine(cause);
    }

    private void assertRefusedInOneLine(String cause) throws Exception {
        Result result = mvnw();
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.output()).hasLineCount(1).contains(cause, "Install a JDK, version 17 or newer");
    }

    private Path cache() {
        return root.resolve("home/.m2/wrapper/rankone");
    }

    private void install(String version) throws IOException {
        script(
                root.resolve("bin/mvn"),
                "printf '\\033[1mApache Maven " + version + " (abc)\\n'; echo installed \"$1\"");
    }

    private void pin(String network, String archive, String sha512) throws IOException {
        String host = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
        // With the line ends of a checkout made on Windows.
        Files.writeString(
                root.resolve(".mvn/wrapper/maven-wrapper.properties"),
                String.join(
                        "\r\n",
                        "version=9.9.9",
                        "baseUrl=" + host + network,
                        "archiveUrl=" + host + archive,
                        "tarGzSha512=" + sha512,
                        ""));
    }

    private Result mvnw() throws Exception {
        ProcessBuilder builder =
                new ProcessBuilder(root.resolve("mvnw").toString(), "verify", "-Dx=a b").directory(root.toFile());
        // A fresh environment has no proxy and no cache of the user's.
        Map<String, String> environment = builder.environment();
        environment.clear();
        environment.put("PATH", root.resolve("bin") + ":" + System.getenv("PATH"));
        environment.put("HOME", root.resolve("home").toString());
        environment.put("JAVA_HOME", javaHome.toString());
        return run(builder);
    }

    private static Result run(ProcessBuilder builder) throws Exception {
        Process process = builder.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Result(process.waitFor(), output);
    }

    private static void script(Path file, String body) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + body + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
    }
}
