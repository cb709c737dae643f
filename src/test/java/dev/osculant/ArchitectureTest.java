package dev.osculant;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.osculant.files.StateFiles;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may use only those before it. */
    private static final List<String> ORDER = List.of(
            "orbit",
            "reference",
            "theories",
            "conversion",
            "tracking",
            "records",
            "files",
            "output",
            "settings",
            "demo",
            "registry",
            "wire",
            "topics",
            "streams",
            "replay",
            "web",
            "assembly",
            "embedded",
            "cli");

    private static final JavaClasses SOURCE = new ClassFileImporter().importPath("target/classes");

    @Test
    void packagesDependOneWay() {
        for (int index = 0; index < ORDER.size() - 1; index++) {
            noClasses()
                    .that()
                    .resideInAPackage(withSubpackages(ORDER.get(index)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ORDER.subList(index + 1, ORDER.size())))
                    .check(SOURCE);
        }
    }

    @Test
    void subpackagesDependOneWayToo() {
        // The Java API keeps StateFiles in one package with the types that the formats use, such as ReadOptions. So
        // that
        // one class may use the formats, provided that nothing in files uses it.
        slices().matching("dev.osculant.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(equivalentTo(StateFiles.class), resideInAPackage(withSubpackages("files")))
                .check(SOURCE);
        noClasses()
                .that()
                .resideInAPackage(withSubpackages("files"))
                .and()
                .doNotBelongToAnyOf(StateFiles.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(StateFiles.class)
                .check(SOURCE);
    }

    @Test
    void everyPackageHasAPlaceAndIsMarkedForNullness() {
        classes()
                .that()
                .resideOutsideOfPackage("dev.osculant.avro")
                .should()
                .resideInAnyPackage(packages(ORDER))
                .check(SOURCE);
        assertThat(SOURCE.getPackage("dev.osculant").getSubpackagesInTree())
                .filteredOn(found -> !found.getName().equals("dev.osculant.avro"))
                .isNotEmpty()
                .allMatch(found -> found.isAnnotatedWith(NullMarked.class));
    }

    @Test
    void theGeometryNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage("dev.osculant.orbit")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("java..", "org.jspecify..", "dev.osculant.orbit")
                .check(SOURCE);
    }

    @Test
    void mathematicsAndFilesKnowNothingOfKafka() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(ORDER.subList(0, ORDER.indexOf("settings"))))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.kafka..", "org.apache.avro..", "kafka..")
                .check(SOURCE);
    }

    @Test
    void theTrackerReadsNoClock() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("conversion", "tracking", "sorting")))
                .should()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(Instant.class, "now")
                .check(SOURCE);
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(ArchitectureTest::withSubpackages).toArray(String[]::new);
    }

    private static String withSubpackages(String name) {
        return "dev.osculant." + name + "..";
    }
}
