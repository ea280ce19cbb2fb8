using System.Net.Http.Json;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using PhqBot.Common.Settings;
using PhqBot.Data.Entities;
using PhqBot.Edges.Pages.Access;

namespace PhqBot.Tests.Staff;

public class RoleTableTests
{
    /// <summary>
    /// Who gets into each route; the first row that fits decides. S is a stranger, K an API key and R a read-only one (for GET
    /// alone), N an admin who has yet to add a required second factor, F the front desk, L a clinician who is limited to their
    /// own patients and may not export, C a clinician and A an admin. A row of dots wants a signature or a chat token.
    /// </summary>
    private const string Table = """
        SKRNFLCA /
        SKRNFLCA /c
        SKRNFLCA /stop-email
        SKRNFLCA /widget.js
        SKRNFLCA /healthz
        SKRNFLCA /healthz/texts
        SKRNFLCA /openapi/*
        SKRNFLCA /fhir/jwks.json
        SKRNFLCA /fhir/metadata
        SKRNFLCA /v3/directline/tokens/generate
        ........ /v3/directline/*
        ........ /api/messages
        ........ /sms/*
        ........ /voice/*
        .KR..... /api/v1/*
        .KR..... /fhir/*
        SKRNFLCA /clinic/sign-in
        SKRNFLCA /clinic/setup
        SKRNFLCA /clinic/password
        ...NFLCA /clinic/account
        ...NFLCA /clinic/status
        ....FLCA /clinic/desk
        ....FLCA /clinic/patients/new
        ....FLCA /clinic/patients/{}/edit
        ....FLCA /clinic/patients/{}/ask
        ....FLCA /clinic/today
        ....FLCA /clinic/today/code/{}
        .....LCA /clinic
        .....LCA /clinic/alerts
        .....LCA /clinic/alerts/{}
        .....LCA /clinic/conversations/{}
        .....LCA /clinic/ehr
        .....LCA /clinic/emergency
        .....LCA /clinic/inbox
        .....LCA /clinic/measures/{}
        .....LCA /clinic/on-call
        .....LCA /clinic/patients
        .....LCA /clinic/patients/{}
        .....LCA /clinic/patients/{}/paper
        .....LCA /clinic/patients/{}/print
        .....LCA /clinic/phone
        .....LCA /clinic/reports
        .....LCA /clinic/review
        .....LCA /clinic/screenings/{}
        .....LCA /clinic/walk-ins
        ......CA /clinic/export
        ......CA /clinic/import
        .......A /clinic/admin/*
        """;

    private static readonly string[] TurnedAwayTo = ["/clinic/sign-in", "/clinic/account", AccessDenial.DeskPath];

    [Fact]
    public async Task Every_page_and_route_lets_in_exactly_those_in_the_table()
    {
        await using var clinic = await TestClinic.StartAsync(
            ("BotFramework:AllowUnauthenticated", null),
            ("RateLimits:Enabled", "false")
        );
        using var admin = await StaffClient.NewAsync(clinic);
        using var clinician = await StaffClient.NewAsync(clinic, "Omar Reyes", Role.Clinician);
        using var desk = await StaffClient.NewAsync(clinic, "Pia Novak", Role.FrontDesk);
        using var reader = new HttpClient { BaseAddress = new(clinic.Url) };
        reader.DefaultRequestHeaders.Authorization = new(
            "Bearer",
            await clinic.Database.WriteAsync(db =>
                ApiKey.AddAsync(db, "reader", readOnly: true, "test", TestClinic.Start)
            )
        );
        HttpClient[] callers =
        [
            clinic.Http,
            clinic.Api,
            reader,
            admin.Http,
            desk.Http,
            clinician.Http,
            clinician.Http,
            admin.Http,
        ];
        var routes = RoutesOf(clinic);
        Assert.InRange(routes.Count, 100, 400);

        List<string> wrong = [];
        foreach (var (letter, http) in "SKRNFLCA".Zip(callers))
        {
            var settings = clinic.Get<AppSettings>().Staff;
            settings.RequireMultiFactor = letter == 'N';
            settings.OwnPatientsOnly = letter == 'L';
            settings.ExportNeedsPermission = letter == 'L';
            foreach (var (method, pattern) in routes)
            {
                var allowed = AllowedInto(pattern);
                var isReadOnly = letter == 'R' && method != "GET" && !allowed.Contains('S');
                var expected = allowed.Contains(letter) && !isReadOnly;
                if (await GetsInAsync(clinic, http, method, pattern) != expected)
                {
                    wrong.Add($"{method} {pattern} {(expected ? "refused" : "let in")} {letter}");
                }
            }
        }

        Assert.Equal("", string.Join('\n', wrong));
    }

    [Fact]
    public void A_route_that_nobody_listed_is_closed()
    {
        var context = new DefaultHttpContext();
        var pattern = Microsoft.AspNetCore.Routing.Patterns.RoutePatternFactory.Parse("/sms-report");
        context.SetEndpoint(new RouteEndpoint(_ => Task.CompletedTask, pattern, 0, null, null));

        Assert.False(AccessRules.Admit(context));
    }

    private static List<(string Method, string Pattern)> RoutesOf(TestClinic clinic) =>
        [
            .. from route in clinic.Get<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
            from method in route.Metadata.GetMetadata<HttpMethodMetadata>()?.HttpMethods ?? ["GET", "POST"]
            select (method, Regex.Replace($"/{route.RoutePattern.RawText!.Trim('/')}", "{[^}]+}", "{}")),
        ];

    private static string AllowedInto(string pattern) =>
        Table
            .Split('\n', StringSplitOptions.TrimEntries)
            .Select(row => row.Split(' '))
            .FirstOrDefault(row =>
                row[1] == pattern
                || (row[1] is [.. var start, '*'] && pattern.StartsWith(start, StringComparison.Ordinal))
            )
            ?[0]
        ?? throw new InvalidOperationException($"Say who may open {pattern}, in this table and in AccessRules.");

    private static async Task<bool> GetsInAsync(TestClinic clinic, HttpClient http, string method, string pattern)
    {
        var path = pattern.Replace("{}", Guid.NewGuid().ToString());
        using var request = new HttpRequestMessage(new(method), path)
        {
            Content = method == "GET" ? null : JsonContent.Create(new TeamsUser(clinic).Activity("hi")),
        };
        using var response = await http.SendAsync(request);
        var landed = response.RequestMessage!.RequestUri!.AbsolutePath;
        Assert.True(
            response.StatusCode != HttpStatusCode.InternalServerError,
            $"{method} {pattern} {clinic.Log.LastOrDefault()}"
        );
        return response.StatusCode is not (HttpStatusCode.Unauthorized or HttpStatusCode.Forbidden)
            && (landed == path || !TurnedAwayTo.Contains(landed));
    }
}
