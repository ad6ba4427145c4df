package org.cliqueperc.cli.draw;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;
import org.openqa.selenium.remote.RemoteWebDriver;

/**
 * The Chromium, Chrome or Firefox that the property {@code browser} names, with a folder for pages and downloads. Its
 * driver must be on the PATH: naming it keeps Selenium from downloading one. The browser is kept off the network.
 */
final class Browser implements AutoCloseable {
    final Path folder = Files.createTempDirectory("cliqueperc-page");
    final Path downloads = Files.createDirectory(folder.resolve("downloads"));
    final RemoteWebDriver driver;

    Browser() throws IOException {
        File program = program(System.getProperty("browser"));
        driver = program.getName().contains("firefox") ? firefox(program) : chromium(program);
    }

    private RemoteWebDriver chromium(File program) {
        ChromeOptions options = new ChromeOptions().setBinary(program);
        options.addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--host-resolver-rules=MAP * ~NOTFOUND");
        // Chromium refuses to start as root with its sandbox.
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption(
                "prefs",
                Map.of(
                        "download.default_directory",
                        downloads.toString(),
                        "profile.default_content_setting_values.automatic_downloads",
                        1));
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(program("chromedriver"))
                        .build(),
                options);
    }

    private RemoteWebDriver firefox(File program) {
        FirefoxOptions options = new FirefoxOptions()
                .setBinary(program.toPath())
                .addArguments("-headless")
                .addPreference("network.dns.disabled", true)
                .addPreference("network.captive-portal-service.enabled", false)
                .addPreference("network.connectivity-service.enabled", false)
                .addPreference("browser.download.folderList", 2)
                .addPreference("browser.download.dir", downloads.toString())
                .addPreference("browser.download.alwaysOpenPanel", false);
        return new FirefoxDriver(
                new GeckoDriverService.Builder()
                        .usingDriverExecutable(program("geckodriver"))
                        .build(),
                options);
    }

    private static File program(String name) {
        return Stream.concat(
                        Stream.of(new File(name)),
                        Stream.of(System.getenv("PATH").split(File.pathSeparator))
                                .map(path -> new File(path, name)))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst()
                .orElseThrow(
                        () -> new IllegalStateException(name + " is not on the PATH. Install it to use -Dbrowser."));
    }

    /** Firefox cannot emulate a phone, so it only gets as narrow a window as it allows. */
    void resize(int width, int height, boolean isPhone) {
        if (driver instanceof ChromeDriver chrome) {
            chrome.executeCdpCommand(
                    "Emulation.setDeviceMetricsOverride",
                    Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", isPhone));
            chrome.executeCdpCommand("Emulation.setTouchEmulationEnabled", Map.of("enabled", isPhone));
        } else {
            driver.manage().window().setSize(new Dimension(width, height + 85));
        }
    }

    @Override
    public void close() throws IOException {
        driver.quit();
        PathUtils.deleteDirectory(folder);
    }
}
