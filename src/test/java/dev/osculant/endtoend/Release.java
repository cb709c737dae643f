package dev.osculant.endtoend;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.apache.kafka.common.utils.Utils;

/** A release, and its commit in the project's history. */
record Release(String name, String commit) {

    static List<Release> all() throws IOException {
        Properties commits = new Properties();
        try (Reader file = Files.newBufferedReader(Path.of("src/test/resources/releases.properties"))) {
            commits.load(file);
        }
        return commits.stringPropertyNames().stream()
                .sorted()
                .map(name -> new Release(name, commits.getProperty(name)))
                .toList();
    }

    /** Its fat jar, built once and kept under target/releases. Skips the test where the commit cannot be had. */
    Path jar() throws IOException, InterruptedException {
        Path jar = Path.of("target/releases", commit + ".jar").toAbsolutePath();
        if (Files.notExists(jar)) {
            if (!isInHistory()) {
                String why = "The upgrade from " + name + " is NOT tested: git does not have the commit " + commit
                        + " here. Use a full clone, or git fetch --unshallow.";
                System.err.println(why);
                abort(why);
            }
            Path tree = Files.createTempDirectory(Files.createDirectories(jar.getParent()), "build-");
            String archive = tree.resolve("sources.tar").toString();
            Tool.run("git", "archive", "--output", archive, commit).succeeded();
            Tool.run("tar", "-xf", archive, "-C", tree.toString()).succeeded();
            Tool.run("mvn", "--batch-mode", "--file", tree.toString(), "-Dquick", "-Dmaven.test.skip", "package")
                    .succeeded();
            Files.move(tree.resolve(JarProcess.TODAYS_JAR), jar);
            Utils.delete(tree.toFile());
        }
        return jar;
    }

    private boolean isInHistory() throws InterruptedException {
        try {
            return Tool.run("git", "cat-file", "-e", commit + "^{commit}").status() == 0;
        } catch (IOException noGit) {
            return false;
        }
    }
}
