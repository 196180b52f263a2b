package dev.lacuna.standalone;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The boundaries of docs/architecture.md. They are tested here because this module sees all the others. */
class ArchitectureTest {
    private static final String ENGINE = "dev.lacuna.engine..";
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.lacuna");

    /** What java.lang.Math need not round exactly, and so computes differently on different processors. */
    private static final Set<String> INEXACT = Set.of(
            "exp", "expm1", "log", "log10", "log1p", "pow", "cbrt", "hypot", "sin", "cos", "tan", "asin", "acos",
            "atan", "atan2", "sinh", "cosh", "tanh", "random");

    @Test
    void importsPointDownOnlyAndNoServiceImportsAnother() {
        String[] services = {"ingest", "sampler", "imputation", "reporting"};
        var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String module :
                new String[] {"engine", "io", "report", "simulation", "validation", "platform", "broker", "standalone"
                }) {
            layers = layers.layer(module).definedBy("dev.lacuna." + module + "..");
        }
        for (String service : services) {
            layers = layers.layer(service)
                    .definedBy("dev.lacuna." + service + "..")
                    .whereLayer(service)
                    .mayOnlyAccessLayers("platform", "report", "io", "engine");
        }
        layers.whereLayer("platform")
                .mayOnlyAccessLayers("io", "engine")
                .whereLayer("validation")
                .mayOnlyAccessLayers("simulation", "report", "io", "engine")
                .whereLayer("simulation")
                .mayOnlyAccessLayers("report", "io", "engine")
                .whereLayer("report")
                .mayOnlyAccessLayers("io", "engine")
                .whereLayer("io")
                .mayOnlyAccessLayers("engine")
                .whereLayer("engine")
                .mayNotAccessAnyLayer()
                .whereLayer("broker")
                .mayNotAccessAnyLayer()
                .ensureAllClassesAreContainedInArchitecture()
                .check(PRODUCT);
    }

    @Test
    void theEngineUsesOnlyTheJdkAndNumericalLibraries() {
        classes()
                .that()
                .resideInAPackage(ENGINE)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        ENGINE,
                        "java..",
                        "org.jspecify..",
                        "org.ejml..",
                        "org.apache.commons.math3..",
                        "org.apache.commons.rng..")
                .check(PRODUCT);
    }

    @Test
    void theEngineTouchesNoFileNetworkOrDatabase() {
        noClasses()
                .that()
                .resideInAPackage(ENGINE)
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.(nio\\.(file|channels)\\.|net\\.|sql\\.|io\\.(RandomAccess)?File).*")
                .check(PRODUCT);
    }

    @Test
    void noModulesPackagesHaveACycle() {
        slices().matching("dev.lacuna.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void noTwoClassesHaveOneName() {
        assertThat(PRODUCT.stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                        .map(JavaClass::getSimpleName))
                .doesNotHaveDuplicates();
    }

    @Test
    void resultsAndReportsAreComputedAlikeOnEveryProcessor() {
        noClasses()
                .that()
                .resideInAnyPackage(ENGINE, "dev.lacuna.io..", "dev.lacuna.report..", "dev.lacuna.simulation..")
                .should()
                .accessTargetWhere(describe(
                        "the target is an inexact function of java.lang.Math",
                        access -> access.getTargetOwner().isEquivalentTo(Math.class)
                                && INEXACT.contains(access.getName())))
                .check(PRODUCT);
    }
}
