package org.cimbra.manual.ui;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.ImageIcon;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** A page of the manual as HTML. Pages are named as in the checkout, and are packed in this module. */
final class ManualPage {
    private static final List<Extension> TABLES = List.of(TablesExtension.create());
    private static final int PICTURE_WIDTH = 680;

    private ManualPage() {}

    /** The name that a link on a page stands for. */
    static String linked(String from, String link) {
        return URI.create(from).resolve(link.replaceFirst("^#.*", "../" + from)).getPath();
    }

    private static Optional<URL> find(String name) {
        return Optional.ofNullable(ManualPage.class.getResource("pages/" + name));
    }

    /** Empty for what is not part of the manual. */
    static Optional<String> html(String name) {
        return find(name).map(url -> {
            try (InputStream in = url.openStream()) {
                String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                return HtmlRenderer.builder()
                        .extensions(TABLES)
                        .escapeHtml(true)
                        .attributeProviderFactory(context -> (node, tag, attributes) -> adorn(name, tag, attributes))
                        .build()
                        .render(Parser.builder()
                                .extensions(TABLES)
                                .build()
                                .parse(name.endsWith(".md") ? text : "```\n" + text + "\n```"));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static void adorn(String page, String tag, Map<String, String> attributes) {
        switch (tag) {
            case "table" -> attributes.putAll(Map.of("cellspacing", "1", "cellpadding", "4", "bgcolor", "#d0d0d0"));
            case "th" -> attributes.putAll(Map.of("bgcolor", "#f0f0f0", "align", "left"));
            case "td" -> attributes.put("bgcolor", "#ffffff");
            case "img" ->
                find(linked(page, attributes.getOrDefault("src", ""))).ifPresent(url -> {
                    ImageIcon picture = new ImageIcon(url);
                    int width = Math.min(PICTURE_WIDTH, picture.getIconWidth());
                    attributes.putAll(Map.of(
                            "src",
                            url.toString(),
                            "width",
                            String.valueOf(width),
                            "height",
                            String.valueOf(width * picture.getIconHeight() / picture.getIconWidth())));
                });
            default -> {}
        }
    }
}
