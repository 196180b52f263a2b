package dev.lacuna.io.results;

import dev.lacuna.engine.results.DeltaReach;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.FitSummary;
import dev.lacuna.engine.results.HypothesisTest;
import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.results.TippingPoint;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.text.Spelling;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.plan.PlanFile;
import dev.lacuna.io.plan.PlanWriter;
import dev.lacuna.io.tree.Json;
import java.io.IOException;
import java.util.List;

/** Writes results.json. Its bytes depend on the plan, the trial and the product's version, and on nothing else. */
public final class ResultsJson {
    private static final int VERSION = 1;

    private ResultsJson() {}

    public static byte[] write(Intake intake, Results results) {
        return Json.document(json -> {
            json.startObject();
            json.put("version", VERSION);
            estimates(json.key("estimates"), results);
            parameters(json.key("parameters"), results.parameters());
            tests(json.key("tests"), results.tests());
            tippingPoints(json.key("tippingPoints"), results.tippingPoints());
            deltas(json.key("deltas"), results.deltas());
            fit(json.key("fit"), results.fit());
            json.key("warnings").startList();
            warnings(json, intake.warnings());
            warnings(json, results.warnings());
            json.endList();
            provenance(json.key("provenance"), intake);
            json.endObject();
        });
    }

    private static void estimates(Json json, Results results) throws IOException {
        json.startList();
        for (Estimate estimate : results.estimates()) {
            json.startObject();
            for (EstimateField field : EstimateField.of(estimate, results.description())) {
                if (field instanceof EstimateField.Label label) {
                    json.key(field.name()).text(label.text());
                } else {
                    json.key(field.name()).number(((EstimateField.Figure) field).value());
                }
            }
            json.endObject();
        }
        json.endList();
    }

    private static void parameters(Json json, List<Parameter> parameters) throws IOException {
        json.startList();
        for (Parameter parameter : parameters) {
            json.startObject();
            json.put("name", parameter.name());
            json.put("index", parameter.index());
            json.put("estimate", parameter.estimate());
            json.put("se", parameter.se());
            json.put("lower", parameter.lower());
            json.put("upper", parameter.upper());
            json.put("mcse", parameter.mcse());
            json.put("ess", parameter.ess());
            json.put("rhat", parameter.rhat());
            json.endObject();
        }
        json.endList();
    }

    private static void tests(Json json, List<HypothesisTest> tests) throws IOException {
        json.startList();
        for (HypothesisTest test : tests) {
            json.startObject();
            json.put("name", test.name());
            json.put("statistic", test.statistic());
            json.put("df", test.df());
            json.put("p", test.p());
            json.endObject();
        }
        json.endList();
    }

    private static void tippingPoints(Json json, List<TippingPoint> points) throws IOException {
        json.startList();
        for (TippingPoint point : points) {
            json.startObject();
            json.put("scenario", point.scenario());
            json.put("visit", point.visit());
            json.put("arm", point.arm());
            json.put("versus", point.versus());
            json.put("moved", point.moved());
            json.put("significant", point.significant());
            json.put("delta", point.delta());
            json.put("mcse", point.mcse());
            json.key("boundary").startList();
            for (TippingPoint.Boundary pair : point.boundary()) {
                json.startObject();
                json.put("versusDelta", pair.versusDelta());
                json.put("delta", pair.delta());
                json.endObject();
            }
            json.endList();
            json.key("surface").startObject();
            json.key("deltas").numbers(point.surface().deltas());
            json.key("versusDeltas").numbers(point.surface().versusDeltas());
            json.key("p").rows(point.surface().p());
            json.endObject();
            json.endObject();
        }
        json.endList();
    }

    private static void deltas(Json json, List<DeltaReach> reaches) throws IOException {
        json.startList();
        for (DeltaReach reach : reaches) {
            json.startObject();
            json.put("scenario", reach.scenario());
            json.put("visit", reach.visit());
            json.put("imputed", reach.imputed());
            json.put("moved", reach.moved());
            json.endObject();
        }
        json.endList();
    }

    private static void fit(Json json, FitSummary fit) throws IOException {
        json.startObject();
        json.put("subjects", fit.subjects());
        json.put("observed", fit.observed());
        json.put("imputations", fit.imputations());
        json.key("covariance").text(fit.covariance() == null ? null : Spelling.of(fit.covariance()));
        json.put("logLikelihood", fit.logLikelihood());
        json.put("aic", fit.aic());
        json.put("bic", fit.bic());
        json.put("dic", fit.dic());
        json.put("rmse", fit.rmse());
        json.endObject();
    }

    private static void warnings(Json json, List<Warning> warnings) throws IOException {
        for (Warning warning : warnings) {
            json.startObject();
            json.put("code", warning.code());
            json.put("message", warning.message());
            json.endObject();
        }
    }

    private static void provenance(Json json, Intake intake) throws IOException {
        json.startObject();
        json.put("productVersion", ProductVersion.get());
        json.put("dataSha256", intake.dataSha256());
        PlanWriter.write(json.key("plan"), new PlanFile(intake.data(), intake.plan()));
        json.endObject();
    }
}
