package rectangularia.server.kits;

import java.io.IOException;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import rectangularia.hosting.files.BotTemplate;
import rectangularia.server.web.Downloads;
import rectangularia.server.web.Refusal;

@Controller
class KitPages {
    private final OwnJar jar;

    KitPages(OwnJar jar) {
        this.jar = jar;
    }

    @GetMapping({"/downloads", "/downloads/"})
    ModelAndView list() {
        return new ModelAndView(
                "downloads",
                "server",
                ServletUriComponentsBuilder.fromCurrentContextPath().toUriString());
    }

    @GetMapping("/downloads/{name}")
    ResponseEntity<Resource> download(@PathVariable String name) throws IOException {
        Resource file = switch (name) {
            case OwnJar.NAME -> new FileSystemResource(jar.file());
            case "java-kit.zip" -> new ByteArrayResource(BotTemplate.JAVA.toZip());
            case "python-kit.zip" -> new ByteArrayResource(BotTemplate.PYTHON.toZip());
            default -> throw Refusal.notFound("download", name);
        };
        return ResponseEntity.ok()
                .header(HttpHeaders.CONTENT_DISPOSITION, Downloads.attachment(name))
                .contentType(MediaType.APPLICATION_OCTET_STREAM)
                .body(file);
    }
}
