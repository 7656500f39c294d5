package rectangularia.server.manual;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/** One Markdown file of docs/, with its links turned into addresses of this site. */
final class ManualPage {
    static final String INDEX = "README";

    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
    private static final TextContentRenderer TEXT =
            TextContentRenderer.builder().build();
    private static final HtmlRenderer HTML =
            HtmlRenderer.builder().extensions(EXTENSIONS).escapeHtml(true).build();

    /** The Markdown names these in code type, since a link to them would lead nowhere in a checkout. */
    private static final Set<String> SITE_PAGES = Set.of("/bots", "/downloads/", "/maps", "/api/docs");

    record Chapter(String title, List<ChapterLink> links) {}

    record ChapterLink(String text, String address) {}

    private final String site;
    private final Node document;

    /** @param site the path under which the server runs, which is usually empty */
    ManualPage(String name, String site) throws IOException {
        this.site = site;
        document = PARSER.parse(ManualFiles.text("docs/" + name + ".md"));
        document.accept(new AbstractVisitor() {
            @Override
            public void visit(Link link) {
                link.setDestination(address(link.getDestination()));
            }

            @Override
            public void visit(Image image) {
                image.setDestination(site + "/manual/images/" + image.getDestination());
            }

            @Override
            public void visit(Code code) {
                if (SITE_PAGES.contains(code.getLiteral())) {
                    Link link = new Link(site + code.getLiteral(), null);
                    code.insertBefore(link);
                    link.appendChild(code);
                }
            }
        });
    }

    private String address(String target) {
        if (target.startsWith("#") || target.contains(":")) {
            return target;
        }
        if (target.startsWith("../")) {
            return site + "/manual/source/" + target.substring("../".length());
        }
        String page = target.replaceFirst("\\.md(?=#|$)", "");
        return site + "/manual" + ("/" + page).replaceFirst("^/" + INDEX + "(?=#|$)", "");
    }

    String title() {
        return words(document.getFirstChild());
    }

    /** Tables and code may be wider than a phone, so they scroll, and the keyboard can reach them. */
    String html() {
        return HTML.render(document)
                .replace("<pre>", "<pre tabindex=\"0\">")
                .replace("<table>", "<div class=\"scroller\" tabindex=\"0\"><table>")
                .replace("</table>", "</table></div>");
    }

    /** The links under each heading. Those of the index are the manual's contents. */
    List<Chapter> chapters() {
        List<Chapter> chapters = new ArrayList<>();
        document.accept(new AbstractVisitor() {
            @Override
            public void visit(Heading heading) {
                chapters.add(new Chapter(words(heading), new ArrayList<>()));
            }

            @Override
            public void visit(Link link) {
                chapters.get(chapters.size() - 1).links().add(new ChapterLink(words(link), link.getDestination()));
            }
        });
        return chapters;
    }

    private static String words(Node parent) {
        StringBuilder words = new StringBuilder();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            words.append(child instanceof Code code ? code.getLiteral() : TEXT.render(child));
        }
        return words.toString();
    }
}
