using System.Diagnostics;
using System.Security.Cryptography;
using System.Text.Json.Nodes;

namespace PhqBot.Tests.Fhir;

/// <summary>Medplum's router behind oidc-provider, on loopback, with one patient whose record number is MR-7.</summary>
internal sealed class Medplum(Process server, HttpClient http) : IAsyncDisposable
{
    /// <summary>Starts the clinic too, set to push here.</summary>
    public static async Task<Medplum> StartAsync(TestClinic clinic)
    {
        var (node, folder) = (Machine.NeedProgram("node"), Path.Combine(Machine.Repository, "tests/clients"));
        Machine.Need(
            Directory.Exists(Path.Combine(folder, "node_modules/oidc-provider")) ? folder : null,
            "Run 'npm ci --ignore-scripts' in tests/clients."
        );
        var port = Machine.FreePort();
        using var key = RSA.Create(2048);
        await clinic.RunAsync(
            ("Fhir:PushUrl", $"http://127.0.0.1:{port}/fhir"),
            ("Fhir:ClientId", "phqbot"),
            ("Fhir:PrivateKeyFile", clinic.WriteKey(key)),
            ("Fhir:RecordNumberSystem", StandInEhr.RecordNumbers),
            ("Fhir:Resources", "Response, Answers, Total, Note, Measure")
        );
        var keys = await clinic.Http.GetStringAsync("/fhir/jwks.json");
        var server = Process.Start(
            new ProcessStartInfo(node, [Path.Combine(folder, "medplum.mjs"), $"{port}", keys, $"{TestClinic.Start:O}"])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
            }
        )!;
        while (await server.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(2)) is not (null or "ready"))
        { }

        return new(server, new() { BaseAddress = new($"http://127.0.0.1:{port}") });
    }

    public async Task<JsonNode> GetAsync(string path) => JsonNode.Parse(await http.GetStringAsync(path))!;

    public async ValueTask DisposeAsync()
    {
        server.Kill();
        await server.WaitForExitAsync();
        server.Dispose();
        http.Dispose();
    }
}
