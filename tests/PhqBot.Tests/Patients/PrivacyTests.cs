using System.Collections.Concurrent;
using System.Diagnostics;
using System.Diagnostics.Metrics;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using PhqBot.Common;
using PhqBot.Features.Patients;

namespace PhqBot.Tests.Patients;

public class PrivacyTests
{
    [Fact]
    public async Task Logs_traces_and_metrics_hold_no_name_number_message_or_secret()
    {
        var telemetry = new ConcurrentQueue<string>();
        using var spans = new ActivityListener
        {
            ShouldListenTo = source => source.Name == Telemetry.Name,
            Sample = (ref _) => ActivitySamplingResult.AllData,
            ActivityStopped = span => telemetry.Enqueue($"{span.DisplayName} {string.Join(' ', span.TagObjects)}"),
        };
        ActivitySource.AddActivityListener(spans);
        using var meters = new MeterListener
        {
            InstrumentPublished = (instrument, listener) =>
            {
                if (instrument.Meter.Name == Telemetry.Name)
                {
                    listener.EnableMeasurementEvents(instrument);
                }
            },
        };
        meters.SetMeasurementEventCallback<double>(
            (instrument, value, tags, _) =>
                telemetry.Enqueue($"{instrument.Name}={value} {string.Join(' ', tags.ToArray())}")
        );
        meters.SetMeasurementEventCallback<long>(
            (instrument, value, tags, _) =>
                telemetry.Enqueue($"{instrument.Name}={value} {string.Join(' ', tags.ToArray())}")
        );
        meters.Start();
        await using var clinic = await TestClinic.StartAsync(
            ("Logging:LogLevel:Default", "Trace"),
            ("Alerts:TeamsWorkflowUrl", "{outside}/flow?sig=workflow-secret"),
            ("Alerts:FullSummary", "teams-workflow")
        );
        using var staff = await StaffClient.NewAsync(clinic);
        var (phone, visitor) = (clinic.NewPhone(), new Visitor(clinic));
        await clinic.EnrolAsync(phone, "Zebedee Quillfeather");
        foreach (var person in new Person[] { phone, visitor, new TeamsUser(clinic) })
        {
            await person.ReachItemNineAsync();
            await person.SayAsync("2 because of my marmalade");
            await person.SayEachAsync("no skip 1");
        }

        clinic.Outside.Answer = request =>
            Results.Json(new { code = 21211, message = $"Refused {request.Body}" }, statusCode: 400);
        await phone.SayAsync("marmalade, I cannot go on like this");
        await phone.SendAsync("marmalade", token: "wrong");
        await staff.GetAsync("/clinic/patients?q=Quillfeather");
        await staff.PostAsync("/clinic/patients/new", ("name", "Quillfeather"), ("programStart", "marmalade"));
        await clinic.PassAsync(TimeSpan.FromMinutes(7));
        meters.RecordObservableInstruments();

        var everything = string.Join('\n', clinic.Log.Concat(telemetry));
        Assert.All(
            [
                "delivery",
                "turn [channel, sms]",
                "phqbot.turn.duration",
                "phqbot.delivery.failures=1",
                "oldest_unacknowledged=420",
                "phqbot.outbox.age",
            ],
            expected => Assert.Contains(expected, everything)
        );
        Assert.All(
            [
                "Quillfeather",
                "Achebe",
                "marmalade",
                phone.Number[2..],
                TestClinic.TwilioToken,
                "workflow-secret",
                StaffClient.Password,
                visitor.Token,
                clinic.Api.DefaultRequestHeaders.Authorization!.Parameter!,
            ],
            secret => Assert.DoesNotContain(secret, everything)
        );
    }

    [Fact]
    public async Task Export_and_erasure_cover_one_patient_and_leave_whoever_shares_their_phone()
    {
        await using var clinic = await TestClinic.StartAsync();
        var phone = clinic.NewPhone();
        var (leaving, staying) = (
            await clinic.EnrolAsync(phone, "Zebedee Quill"),
            await clinic.EnrolAsync(phone, "Ana Soler")
        );
        foreach (
            var (patient, words) in new[] { (staying, "porridge"), (leaving, "marmalade, I cannot go on like this") }
        )
        {
            clinic.Clock.Advance(TimeSpan.FromHours(1));
            await clinic.InviteAsync(patient, phone, "phq-2");
            await phone.SayAsync(words);
            await phone.SayEachAsync("ok 1 1");
        }

        var file = (await clinic.CallAsync($"patients/{leaving}/export")).ToJsonString();
        Assert.Matches("Zebedee.*\"total\":2.*risk-language.*marmalade", file);
        Assert.DoesNotMatch("porridge|Soler", file);

        Assert.Equal(HttpStatusCode.Conflict, (await clinic.Api.DeleteAsync($"/api/v1/patients/{leaving}")).StatusCode);
        await clinic.CallAsync(
            $"alerts/{Assert.Single(await clinic.AllAsync("alerts"))["id"]}/resolve",
            new
            {
                by = "Noor",
                outcome = "safety-plan",
                note = "Called Zebedee.",
            }
        );
        await clinic.CallAsync($"patients/{leaving}", method: HttpMethod.Delete);

        var left = await DumpAsync(clinic);
        Assert.DoesNotMatch("(?i)zebedee|marmalade", left);
        Assert.All(Directory.GetFiles(clinic.Folder), file => Assert.DoesNotContain("Zebedee", ReadShared(file)));
        Assert.Contains("porridge", left);
        Assert.Equal(staying, (Guid?)Assert.Single(await clinic.AllAsync("screenings"))["patientId"]);
        await clinic.CallAsync($"patients/{staying}", method: HttpMethod.Delete);
        Assert.DoesNotContain(phone.Number[2..], await DumpAsync(clinic));
    }

    [Fact]
    public async Task Export_and_erasure_reach_a_chat_opened_by_link_before_enrolment()
    {
        await using var clinic = await TestClinic.StartAsync();
        var (phone, visitor) = (clinic.NewPhone(), new Visitor(clinic));
        await visitor.FollowAsync(await phone.SayEachAsync("hi ok WEB"));
        await visitor.SayAsync("marmalade");
        var patient = await clinic.EnrolAsync(phone);

        Assert.Contains("marmalade", (await clinic.CallAsync($"patients/{patient}/export")).ToJsonString());
        await clinic.CallAsync($"patients/{patient}", method: HttpMethod.Delete);

        Assert.DoesNotMatch($"marmalade|{phone.Number[2..]}", await DumpAsync(clinic));
    }

    [Fact]
    public async Task Retention_deletes_old_transcripts_and_anonymous_chats_but_nothing_still_to_be_acted_on()
    {
        await using var clinic = await TestClinic.StartAsync(
            ("Retention:TranscriptDays", "30"),
            ("Retention:AnonymousChatDays", "7")
        );
        var (done, flagged, phone) = (new Visitor(clinic), new Visitor(clinic), clinic.NewPhone());
        await done.OpenAsync();
        await done.SayEachAsync("phq2 0 0");
        await flagged.OpenAsync();
        await flagged.SayAsync("I want to die");
        await phone.SayEachAsync("hi phq2 1 1 porridge");
        async Task<(int, int, int)> LeftAfterAsync(int days)
        {
            await clinic.PassAsync(TimeSpan.FromDays(days));
            while (await clinic.Get<RetentionSweeper>().SweepAsync()) { }

            return await clinic.ReadAsync(async db =>
                (await db.Conversations.CountAsync(), await db.Screenings.CountAsync(), await db.Messages.CountAsync())
            );
        }

        Assert.Equal(
            ((3, 2, 20), (2, 1, 13), (2, 1, 4)),
            (await LeftAfterAsync(6), await LeftAfterAsync(2), await LeftAfterAsync(30))
        );
    }

    private static string ReadShared(string file)
    {
        using var reader = new StreamReader(
            new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite),
            System.Text.Encoding.Latin1
        );
        return reader.ReadToEnd();
    }

    private static Task<string> DumpAsync(TestClinic clinic) =>
        clinic.ReadAsync(async db =>
            JsonSerializer.Serialize(
                new object[]
                {
                    await db.Patients.ToListAsync(),
                    await db.Conversations.ToListAsync(),
                    await db.Messages.ToListAsync(),
                    await db.Screenings.ToListAsync(),
                    await db.CheckIns.ToListAsync(),
                    await db.Alerts.ToListAsync(),
                    await db.AlertEvents.ToListAsync(),
                    await db.Outbox.ToListAsync(),
                    await db.Audit.ToListAsync(),
                }
            )
        );
}
