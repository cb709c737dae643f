package dev.osculant.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The deployment files cannot be run everywhere, but the settings that they name can be checked. */
class DeploymentFilesTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "docker-compose.yml",
                "deploy/Dockerfile",
                "deploy/kubernetes/statefulset.yaml",
                "deploy/kubernetes/kustomization.yaml"
            })
    void everyVariableIsASetting(String file) throws IOException {
        List<MatchResult> variables = Pattern.compile("(OSCULANT_[A-Z_]+)(?:(?:=|: )\"?([^\\s\"$]+))?")
                .matcher(Files.readString(Path.of(file)))
                .results()
                .toList();
        assertThat(variables)
                .isNotEmpty()
                .allSatisfy(variable -> assertThat(Settings.load(
                                        null,
                                        Map.of(
                                                variable.group(1),
                                                Objects.requireNonNullElse(variable.group(2), "name")),
                                        Map.of())
                                .under(""))
                        .hasSize(1));
    }
}
