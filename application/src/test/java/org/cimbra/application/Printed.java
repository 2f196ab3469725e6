package org.cimbra.application;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cimbra.analysis.Analysis;
import org.cimbra.base.Diagnostic;
import org.cimbra.document.Json;
import org.cimbra.document.JsonFile;
import org.cimbra.document.JsonReader;
import org.cimbra.pipeline.Analyser;
import org.cimbra.pipeline.Norms;
import org.cimbra.pipeline.OfficeProfile;
import org.cimbra.project.Findings;
import org.cimbra.report.Report;
import org.cimbra.report.ReportFormat;
import org.cimbra.report.ReportSettings;
import org.cimbra.report.Reports;

/** A project's report, read back as its reader would see it. */
record Printed(Report report, List<Diagnostic> notes) {
    static Json.Obj example(String name) {
        return JsonFile.read(Cli.ROOT.resolve("examples/" + name + ".cimbra"), note -> {});
    }

    /** JSON with single quotes. */
    static Json json(String value) {
        return JsonReader.read("{\"value\": " + value.replace('\'', '"') + "}")
                .at("value")
                .orElseThrow();
    }

    static Analysis analysed(Json.Obj project) {
        return new Analyser(Norms::installed, () -> OfficeProfile.NONE).analyse(project, List.of(), step -> {});
    }

    static Printed of(Json.Obj project) {
        Findings notes = new Findings();
        Report report = Reports.of(
                analysed(project), ReportSettings.read(project, OfficeProfile.NONE, notes), Optional.empty(), notes);
        return new Printed(report, new ArrayList<>(notes.list()));
    }

    byte[] as(String extension) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ReportFormat.of(Path.of("report." + extension)).write(report, out, notes::add);
        return out.toByteArray();
    }

    List<String> pages() throws IOException {
        return pages(as("pdf"));
    }

    /** The text of each page, with single spaces. */
    static List<String> pages(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            List<String> pages = new ArrayList<>();
            PDFTextStripper stripper = new PDFTextStripper();
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                pages.add(stripper.getText(document).replaceAll("[\\s\\p{Z}]+", " "));
            }
            return pages;
        }
    }

    String text() throws IOException {
        return String.join("\n", pages());
    }

    XSSFWorkbook workbook() throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(as("xlsx")));
    }
}
