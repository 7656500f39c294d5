package rectangularia.server.manual;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Map;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.ModelAndView;

@Controller
class ManualPages {
    private static final String SOURCES = "/manual/source/";

    @GetMapping({"/manual", "/manual/"})
    ModelAndView index(HttpServletRequest request) throws IOException {
        return page(ManualPage.INDEX, request);
    }

    @GetMapping("/manual/{name}")
    ModelAndView page(@PathVariable String name, HttpServletRequest request) throws IOException {
        String plainName = name.replaceFirst("\\.md$", "");
        String section = MovedPages.SECTIONS.get(plainName);
        if (section != null) {
            return new ModelAndView("redirect:/manual/" + section, HttpStatus.MOVED_PERMANENTLY);
        }
        ManualPage page = new ManualPage(plainName, request.getContextPath());
        return view(page.title(), request).addObject("html", page.html());
    }

    @GetMapping("/manual/images/{name}")
    ResponseEntity<Resource> image(@PathVariable String name) {
        return ResponseEntity.ok()
                .contentType(MediaTypeFactory.getMediaType(name).orElse(MediaType.APPLICATION_OCTET_STREAM))
                .body(ManualFiles.open("docs/" + name));
    }

    @GetMapping(SOURCES + "**")
    ModelAndView source(HttpServletRequest request) throws IOException {
        String path = request.getServletPath().replaceFirst(SOURCES, "");
        return view(path.substring(path.lastIndexOf('/') + 1), request)
                .addObject("path", path)
                .addObject("source", ManualFiles.text(path));
    }

    private static ModelAndView view(String title, HttpServletRequest request) throws IOException {
        ManualPage index = new ManualPage(ManualPage.INDEX, request.getContextPath());
        return new ModelAndView(
                "manual/page", Map.of("heading", title, "chapters", index.chapters(), "here", request.getRequestURI()));
    }
}
