using System.Collections.Concurrent;
using System.Net.Http.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using PhqBot.Edges.Checks;
using PhqBot.Entry.Cli;
using PhqBot.Tests.Backups;
using SmtpServer;
using SmtpServer.Authentication;

namespace PhqBot.Tests.Setup;

public class CheckupTests
{
    private const string Right = "right-secret";
    private const string Wrong = "wrong-secret";

    private readonly ConcurrentQueue<string> _asked = new();

    [Fact]
    public async Task Right_settings_are_ok_and_wrong_ones_are_named_with_nothing_sent_and_no_secret_shown()
    {
        await using var clinic = await TestClinic.StartAsync();
        var (port, parts, commands) = (
            Machine.FreePort(),
            new SmtpServer.ComponentModel.ServiceProvider(),
            new ConcurrentQueue<string>()
        );
        parts.Add(new DelegatingUserAuthenticator((string _, string password) => password == Right));
        var mail = new SmtpServer.SmtpServer(
            new SmtpServerOptionsBuilder()
                .ServerName("localhost")
                .Endpoint(end => end.Endpoint(new(IPAddress.Loopback, port)).AllowUnsecureAuthentication())
                .Build(),
            parts
        );
        mail.SessionCreated += (_, session) =>
            session.Context.CommandExecuting += (_, command) => commands.Enqueue(command.Command.Name);
        using var stop = new CancellationTokenSource();
        _ = mail.StartAsync(stop.Token);
        Dictionary<string, string?> With(string secret) =>
            new(clinic.Settings)
            {
                ["Twilio:AuthToken"] = secret,
                ["Mail:Host"] = "127.0.0.1",
                ["Mail:Port"] = $"{port}",
                ["Mail:From"] = "bot@example.org",
                ["Mail:User"] = "bot",
                ["Mail:Password"] = secret,
                ["BotFramework:AllowUnauthenticated"] = "false",
                ["MicrosoftAppType"] = "SingleTenant",
                ["MicrosoftAppId"] = Guid.NewGuid().ToString(),
                ["MicrosoftAppTenantId"] = Guid.NewGuid().ToString(),
                ["MicrosoftAppPassword"] = secret,
                ["Alerts:WebhookUrl"] = $"{clinic.Outside.Url}/alerts?key={secret}",
            };

        var good = await CheckAsync(With(Right));
        clinic.Outside.Answer = _ => StandIn.TwilioError(401, 20003);
        var bad = await CheckAsync(With(Wrong));
        await stop.CancelAsync();

        Assert.Equal(
            ["Database", "Public URL", "Twilio", "Mail", "Teams", "Crisis resources", "Someone to alert"],
            good.Keys.Take(7)
        );
        Assert.All(good.Values.Take(7), line => Assert.Equal(Verdict.Ok, line.Verdict));
        AssertFix(bad["Twilio"], "refused Twilio:AccountSid");
        AssertFix(bad["Mail"], "refused Mail:User");
        AssertFix(bad["Teams"], "MicrosoftAppPassword");
        Assert.All(good.Values.Concat(bad.Values), line => Assert.DoesNotContain("-secret", line.ToString()));
        Assert.Equal(
            ["GET"],
            clinic.Outside.Accepted.Concat(clinic.Outside.Refused).Select(request => request.Method).Distinct()
        );
        Assert.Equal(["AUTH", "EHLO", "QUIT"], commands.Distinct().Order());
        Assert.Contains(_asked, path => path.EndsWith("/token", StringComparison.Ordinal));
    }

    [Fact]
    public async Task With_no_settings_it_fails_because_nobody_is_alerted_and_creates_nothing()
    {
        using var place = new Place();

        var (exit, output, _) = await Machine.PhqBotAsync(
            new Dictionary<string, string?> { ["DataDirectory"] = place.Data.Folder.Path },
            "",
            "check"
        );

        Assert.Equal(1, exit);
        Assert.Equal(
            ["not set up", "not set up", "not set up", "not set up", "not set up", "ok", "FIX"],
            output.TrimEnd().Split('\n').Take(7).Select(line => line[18..30].Trim())
        );
        Assert.False(Directory.Exists(place.Data.Folder.Path));
    }

    [Theory]
    [InlineData(
        "Database",
        "ConnectionStrings:Postgres=Host=127.0.0.1;Port={closed};Password=wrong-secret",
        "cannot be opened"
    )]
    [InlineData("Public URL", "PublicUrl=http://screen.invalid", "https://")]
    [InlineData("Public URL", "PublicUrl=https://screen.invalid", "other than PhqBot")]
    [InlineData("Public URL", "PublicUrl=http://127.0.0.1:{closed}", "does not answer")]
    [InlineData(
        "Twilio",
        "Twilio:AccountSid=AC1 Twilio:AuthToken=wrong-secret Twilio:From=+12025550100 Twilio:ApiUrl=http://127.0.0.1:{closed} PublicUrl=https://screen.invalid Clinic:Name=Riverside",
        "could not be reached"
    )]
    [InlineData("Mail", "Mail:Host=127.0.0.1 Mail:Port={closed} Mail:From=bot@example.org", "No mail server")]
    [InlineData("Teams", "BotFramework:AllowUnauthenticated=true", "emulators")]
    [InlineData("Crisis resources", "Crisis:Region=atlantis", "Crisis:Region")]
    [InlineData("Crisis resources", "Clinic:Country=MX", "United States")]
    [InlineData("Clinic", "Clinic:Name=Riverside", "Clinic:TimeZone")]
    [InlineData("Settings", "Mail:Pasword=wrong-secret", "Mail:Pasword is not a setting")]
    public async Task Each_fault_says_what_to_fix(string subject, string given, string advice)
    {
        using var place = new Place();
        using var closed = new System.Net.Sockets.Socket(
            System.Net.Sockets.SocketType.Stream,
            System.Net.Sockets.ProtocolType.Tcp
        );
        closed.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        var settings = given
            .Replace("{closed}", $"{((IPEndPoint)closed.LocalEndPoint!).Port}", StringComparison.Ordinal)
            .Split(' ')
            .Select(pair => pair.Split('=', 2))
            .ToDictionary(pair => pair[0], string? (pair) => pair[1]);
        settings["DataDirectory"] = place.Data.Folder.Path;

        var lines = await CheckAsync(settings);

        AssertFix(lines[subject], advice);
        Assert.DoesNotContain(Wrong, string.Join('\n', lines.Values));
    }

    [Fact]
    public async Task Someone_on_call_counts_until_a_delivery_fails()
    {
        await using var clinic = await TestClinic.StartAsync();
        await clinic.Database.WriteAsync(db =>
            Task.FromResult(
                db.Users.Add(
                    new()
                    {
                        Name = "Sam Okafor",
                        OnCallRank = 1,
                        AlertPhone = "+12025550142",
                    }
                )
            )
        );
        Assert.Equal(
            new("Someone to alert", Verdict.Ok, "Sam Okafor by text"),
            (await CheckAsync(clinic.Settings))["Someone to alert"]
        );

        await clinic.Database.WriteAsync(db =>
            Task.FromResult(
                db.FailingDestinations.Add(
                    new() { Label = "Sam Okafor by text", Problem = "This number is no longer in use." }
                )
            )
        );
        AssertFix((await CheckAsync(clinic.Settings))["Someone to alert"], "no longer in use");
    }

    [Theory]
    [InlineData(Right, "/fhir", "Ok", "Ok")]
    [InlineData(Right, "/portal", "Ok", "no FHIR server")]
    [InlineData(Wrong, "/fhir", "refused Oidc:ClientId", "Fhir:ClientSecret")]
    public async Task Single_sign_on_and_the_EHR_are_signed_in_to(
        string secret,
        string fhirPath,
        string signOn,
        string ehr
    )
    {
        await using var clinic = new TestClinic(postgres: false);
        var url = clinic.Outside.Url;
        var basic = $"Basic {Convert.ToBase64String(System.Text.Encoding.UTF8.GetBytes($"phqbot:{Right}"))}";
        clinic.Outside.Answer = request =>
            request.Path switch
            {
                "/.well-known/openid-configuration" => Results.Json(
                    new
                    {
                        issuer = url,
                        token_endpoint = $"{url}/token",
                        jwks_uri = $"{url}/keys",
                    }
                ),
                "/keys" => Results.Json(new SigningKey().PublicSet),
                "/token" => Results.Json(
                    new { error = request["client_secret"] == Right ? "invalid_grant" : "invalid_client" },
                    statusCode: 400
                ),
                "/ehr-token" when request.Headers["Authorization"] == basic => Results.Json(
                    new { access_token = "token" }
                ),
                "/fhir/metadata" => Results.Json(new { resourceType = "CapabilityStatement" }),
                _ => Results.StatusCode(401),
            };

        var lines = await CheckAsync(
            new(clinic.Settings)
            {
                ["Oidc:Authority"] = url,
                ["Oidc:ClientId"] = "phqbot",
                ["Oidc:ClientSecret"] = secret,
                ["Fhir:PushUrl"] = url + fhirPath,
                ["Fhir:TokenUrl"] = $"{url}/ehr-token",
                ["Fhir:ClientId"] = "phqbot",
                ["Fhir:ClientSecret"] = secret,
                ["Fhir:RecordNumberSystem"] = "urn:example:mrn",
            }
        );

        Assert.Contains(signOn, Outcome(lines["Single sign-on"]));
        Assert.Contains(ehr, Outcome(lines["EHR"]));

        static string Outcome(CheckLine line) => line.Verdict == Verdict.Fix ? line.Detail : $"{line.Verdict}";
    }

    [Fact]
    public async Task The_texts_that_a_language_lacks_are_named()
    {
        await using var clinic = new TestClinic(postgres: false);
        var french = Directory.CreateDirectory(Path.Combine(clinic.Folder, "locales/fr/texts")).FullName;
        foreach (var file in Directory.GetFiles(Path.Combine(Machine.Repository, "locales/en/texts")))
        {
            var older = (await File.ReadAllLinesAsync(file)).Where(line =>
                !line.Contains("unlisted-link:", StringComparison.Ordinal)
            );
            await File.WriteAllLinesAsync(Path.Combine(french, Path.GetFileName(file)), older);
        }

        var line = (await CheckAsync(new() { ["DataDirectory"] = clinic.Folder }))["Languages"];

        Assert.EndsWith("locales/fr/texts lacks page.unlisted-link.", line.Detail);
    }

    private static void AssertFix(CheckLine line, string advice)
    {
        Assert.Contains(advice, line.Detail);
        Assert.Equal(Verdict.Fix, line.Verdict);
    }

    private async Task<Dictionary<string, CheckLine>> CheckAsync(Dictionary<string, string?> settings) =>
        (
            await CheckCommand.RunAsync(new ConfigurationBuilder().AddInMemoryCollection(settings).Build(), services =>
                services.ConfigureHttpClientDefaults(http =>
                    http.ConfigurePrimaryHttpMessageHandler(() => new Internet(_asked))
                )
            )
        ).ToDictionary(line => line.Subject);

    /// <summary>Answers for Microsoft and for every other host, so that only loopback requests leave the process.</summary>
    private sealed class Internet(ConcurrentQueue<string> asked) : DelegatingHandler(new SocketsHttpHandler())
    {
        protected override async Task<HttpResponseMessage> SendAsync(
            HttpRequestMessage request,
            CancellationToken cancellationToken
        )
        {
            var url = request.RequestUri!;
            asked.Enqueue(url.AbsolutePath);
            var form = request.Content is null ? "" : await request.Content.ReadAsStringAsync(cancellationToken);
            return url switch
            {
                { IsLoopback: true } => await base.SendAsync(request, cancellationToken),
                { Host: not "login.microsoftonline.com" } => Json(HttpStatusCode.OK, "Welcome to our website."),
                { Segments: [.., "instance"] } => Json(
                    HttpStatusCode.OK,
                    new
                    {
                        metadata = new[]
                        {
                            new
                            {
                                preferred_network = url.Host,
                                preferred_cache = url.Host,
                                aliases = new[] { url.Host },
                            },
                        },
                    }
                ),
                _ when form.Contains(Right, StringComparison.Ordinal) => Json(
                    HttpStatusCode.OK,
                    new
                    {
                        token_type = "Bearer",
                        expires_in = 3600,
                        access_token = "token-secret",
                    }
                ),
                _ => Json(HttpStatusCode.Unauthorized, new { error = "invalid_client", error_description = form }),
            };
        }

        private static HttpResponseMessage Json(HttpStatusCode status, object body) =>
            new(status) { Content = JsonContent.Create(body) };
    }
}
