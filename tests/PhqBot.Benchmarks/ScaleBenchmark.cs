using System.Diagnostics;
using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;
using PhqBot.Entry.Hosting;
using PhqBot.Features.CheckIns;
using PhqBot.Features.Conversations;
using PhqBot.Features.Staff;
using static PhqBot.Benchmarks.Bench;

namespace PhqBot.Benchmarks;

/// <summary>Staff pages and turns with 100,000 patients and a year of 1,000,000 screenings.</summary>
internal static class ScaleBenchmark
{
    private const int Patients = 100_000;
    private const int Screenings = 1_000_000;
    private const string Password = "only for the benchmark";

    public static async Task RunAsync()
    {
        await using var empty = await BuildAsync();
        await using var full = await BuildAsync();
        await FillAsync(full);
        await Task.WhenAll(empty.App.StartAsync(), full.App.StartAsync());
        await TimePagesAsync(full);

        await TurnLoad.RunAsync(empty.Url, TimeSpan.FromSeconds(20), 8);
        for (var round = 0; round < 3; round++)
        {
            Console.WriteLine(
                $"Empty: {await TurnLoad.RunAsync(empty.Url, TimeSpan.FromSeconds(4), 1)}  Full: {await TurnLoad.RunAsync(full.Url, TimeSpan.FromSeconds(4), 1)}"
            );
        }
    }

    private static async Task FillAsync(Bench bench)
    {
        var patient = await bench.EnrolOneAsync();
        await bench.Database.WriteAsync(async db =>
        {
            await bench
                .App.Get<CheckInInviter>()
                .SendNowAsync(
                    db,
                    (await db.Patients.FindAsync(patient.Id))!,
                    null,
                    null,
                    ignoreQuietHours: true,
                    "bench"
                );
            await db.SaveChangesAsync();
            var said = "ok 1 2 1 2 1 2 1 2 1 no 1"
                .Split(' ')
                .Select(text => new InboundMessage(
                    Channel.Sms,
                    patient.Phone!,
                    $"{Guid.NewGuid()}",
                    new Input.Message(text),
                    text
                )
                {
                    RepliesInline = true,
                });
            await bench.App.Get<TurnBatch>().RunAsync(db, [.. said]);
        });

        var now = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds();
        string Spread(int rows) => $"{now} - ({rows} - n) * {(long)TimeSpan.FromDays(365).TotalMilliseconds / rows}";
        var (owner, chat) = (Id(1, $"n % {Patients}"), Id(2, $"n % {Patients}"));
        await bench.MultiplyAsync<Patient>(
            Patients,
            ("Id", owner),
            ("ExternalId", "n"),
            ("Name", "'Patient ' || n"),
            ("SearchText", "hex(randomblob(7)) || ' patient ' || n"),
            ("Phone", Phone("n")),
            ("FirstPhq", "n * 7 % 28"),
            ("LatestPhq", "n * 11 % 23"),
            ("PhqCount", "10"),
            ("MissedInARow", "n % 19 / 16"),
            ("InCareSince", Spread(Patients))
        );
        await bench.MultiplyAsync<Conversation>(
            Patients,
            ("Id", chat),
            ("Address", "'chat:' || n"),
            ("PatientId", owner)
        );
        await bench.MultiplyAsync<Screening>(
            Screenings,
            ("Id", Id(3, "n")),
            ("PatientId", owner),
            ("ConversationId", chat),
            ("StartedAt", Spread(Screenings)),
            ("EndedAt", Spread(Screenings)),
            ("Language", "iif(n % 4, 'en', 'es')"),
            ("Channel", "n % 3"),
            ("Status", $"iif(n % 7, {(int)ScreeningStatus.Completed}, {(int)ScreeningStatus.Partial})"),
            ("Position", "iif(n % 7, 9, n / 84 % 9)"),
            ("Total", "iif(n % 7, model.Total, NULL)")
        );
        await bench.MultiplyAsync<CheckIn>(
            Screenings,
            ("Id", Id(4, "n")),
            ("PatientId", owner),
            ("CreatedAt", Spread(Screenings)),
            ("EndedAt", Spread(Screenings)),
            ("Channel", "n % 3"),
            ("Status", $"iif(n % 7, {(int)CheckInStatus.Completed}, {(int)CheckInStatus.Missed})")
        );
        await bench.MultiplyAsync<Message>(
            2 * Screenings,
            ("Id", Id(5, "n")),
            ("ConversationId", Id(2, "n / 20")),
            ("PatientId", Id(1, "n / 20")),
            ("Sequence", "n % 20 + 1"),
            ("ExternalId", "iif(n % 2, hex(randomblob(16)), NULL)"),
            ("WaitingSince", $"iif(n % 4000, NULL, {now})"),
            ("InboxReason", "iif(n % 4000, NULL, 0)")
        );
        await bench.MultiplyAsync<Alert>(
            40_000,
            ("Id", Id(6, "n")),
            ("PersonId", owner),
            ("PatientId", owner),
            ("ConversationId", chat),
            ("NotifyAt", "NULL"),
            ("RaisedAt", Spread(40_000)),
            ("AcknowledgedAt", Spread(40_000)),
            ("Status", "iif(n % 200, 2, 0)"),
            ("ResolvedAt", $"iif(n % 200, {now}, NULL)"),
            ("Outcome", "0")
        );
        await bench.MultiplyAsync<AuditEntry>(Screenings, ("Id", Id(7, "n")), ("PatientId", owner));
    }

    private static async Task TimePagesAsync(Bench bench)
    {
        await using var scope = bench.App.Services.CreateAsyncScope();
        await scope
            .ServiceProvider.GetRequiredService<StaffAccounts>()
            .CreateAsync("Bench", "bench@example.org", Role.Admin, Password, actor: null);
        using var http = new HttpClient { BaseAddress = new(bench.Url) };
        var token = Regex
            .Match(await http.GetStringAsync("/clinic/sign-in"), "VerificationToken\"[^>]* value=\"([^\"]+)")
            .Groups[1]
            .Value;
        using var form = new FormUrlEncodedContent([
            new("email", "bench@example.org"),
            new("password", Password),
            new("__RequestVerificationToken", token),
        ]);
        await http.PostAsync("/clinic/sign-in", form);

        var alert = await bench.Database.ReadAsync(db => db.Alerts.OrderBy(first => first.Id).FirstAsync());
        string[] paths =
        [
            "",
            "?resolved=true",
            $"/alerts/{alert.Id}",
            "/inbox",
            $"/conversations/{alert.ConversationId}",
            "/walk-ins",
            $"/screenings/{alert.ScreeningId}",
            "/patients",
            "/patients?q=patient+77",
            "/patients?filter=mine",
            "/patients?filter=not-improved&sort=phq-change",
            "/patients?filter=unreachable&sort=next",
            "/patients?p=1900",
            "/patients?sort=phq&p=1900",
            $"/patients/{alert.PatientId}",
            $"/patients/{alert.PatientId}/print",
            $"/patients/{alert.PatientId}/edit",
            "/reports",
            "/reports?days=90",
            "/reports?days=365",
            "/measures",
            "/measures/remission-4-8",
            "/admin/audit",
            "/admin/programs",
            "/export",
        ];
        foreach (var path in paths)
        {
            List<long> times = [];
            for (var run = 0; run < 6; run++)
            {
                var watch = Stopwatch.StartNew();
                var page = await http.GetStringAsync($"/clinic{path}");
                times.Add(
                    page.Contains("Sign out", StringComparison.Ordinal)
                        ? watch.ElapsedMilliseconds
                        : throw new InvalidOperationException("Not signed in.")
                );
            }

            Console.WriteLine($"{times.Skip(1).Order().ElementAt(2), 6} ms (first {times[0], 5})  /clinic{path}");
        }
    }
}
