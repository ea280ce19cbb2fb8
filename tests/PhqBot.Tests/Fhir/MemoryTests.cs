using System.Diagnostics;
using PhqBot.Entry.Hosting;

namespace PhqBot.Tests.Fhir;

public class MemoryTests
{
    [Fact]
    public async Task Firely_is_not_loaded_until_a_FHIR_route_is_called()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "It reads the service's loaded files from /proc.");
        var (url, folder) = (
            $"http://127.0.0.1:{Machine.FreePort()}",
            Directory.CreateTempSubdirectory("phqbot-test-")
        );
        using var http = new HttpClient { BaseAddress = new(url) };
        using var service = Process.Start(
            new ProcessStartInfo("dotnet", [typeof(Service).Assembly.Location, "--urls", url])
            {
                Environment = { ["DataDirectory"] = folder.FullName },
                RedirectStandardOutput = true,
            }
        )!;
        try
        {
            while (
                await service.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(2)) is { } line
                && !line.Contains(url, StringComparison.Ordinal)
            ) { }

            await http.GetStringAsync("/healthz");
            await http.GetStringAsync("/openapi/v1.json");
            Assert.False(await HasFirelyAsync());

            await http.GetStringAsync("/fhir/metadata");
            Assert.True(await HasFirelyAsync());
        }
        finally
        {
            service.Kill();
            await service.WaitForExitAsync();
            folder.Delete(recursive: true);
        }

        async Task<bool> HasFirelyAsync() =>
            (await File.ReadAllTextAsync($"/proc/{service.Id}/maps")).Contains("Hl7.Fhir", StringComparison.Ordinal);
    }
}
