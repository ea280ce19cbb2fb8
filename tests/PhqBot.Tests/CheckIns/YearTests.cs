using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;

namespace PhqBot.Tests.CheckIns;

public class YearTests
{
    private const int Patients = 200;
    private static readonly string[] Zones =
    [
        "America/New_York",
        "America/Chicago",
        "America/Phoenix",
        "America/Los_Angeles",
        "Pacific/Honolulu",
    ];

    [Fact]
    public async Task Through_a_year_of_clock_changes_restarts_opt_outs_and_outages_no_invitation_is_missed_doubled_or_sent_at_night()
    {
        await using var clinic = await TestClinic.StartAsync();
        var program = (Guid)
            (await clinic.CallAsync("programs", new { name = "Fortnightly", instruments = new[] { "phq-9" } }))["id"]!;
        var people = Enumerable
            .Range(0, Patients)
            .Select(number => (Phone: clinic.NewPhone(), Zone: Zones[number % Zones.Length]))
            .ToList();
        foreach (var (phone, zone) in people)
        {
            await clinic.EnrolAsync(phone, programId: program, timeZone: zone);
        }

        // Every tenth person opts out for rounds 8 to 11. Twilio is down all evening in three rounds, and the service in three more.
        var (isDown, invitations) = (false, new ConcurrentBag<(string To, DateTimeOffset At)>());
        clinic.Outside.Answer = text =>
        {
            if (!isDown && text["Body"].StartsWith("Hello from", StringComparison.Ordinal))
            {
                invitations.Add((text["To"], clinic.Clock.GetUtcNow()));
            }

            return isDown ? Results.StatusCode(503) : null;
        };
        for (var round = 0; round < 26; round++)
        {
            foreach (var (phone, _) in people.Where((_, number) => number % 10 == 0 && round is 8 or 12))
            {
                await phone.SendAsync(round == 8 ? "STOP" : "START");
            }

            // Hour by hour from the morning that it is due; nothing happens in the rest of the fortnight but expiry.
            for (var hour = 0; hour < 32; hour++)
            {
                clinic.Clock.SetUtcNow(TestClinic.Start.AddDays(14 * round).AddHours(hour));
                isDown = round % 9 == 2 && hour < 18;
                if (round % 9 == 5 && hour < 18)
                {
                    await (hour == 17 ? clinic.RunAsync() : clinic.StopAsync());
                }
                else
                {
                    await clinic.SettleAsync();
                }
            }

            await clinic.PassAsync(TimeSpan.FromDays(6));
        }

        var byPhone = invitations.ToLookup(invitation => invitation.To, invitation => invitation.At);
        foreach (var (number, (phone, zone)) in people.Index())
        {
            // The system's own zone data, which the service does not use.
            var got = byPhone[phone.Number]
                .Order()
                .Select(at => TimeZoneInfo.ConvertTimeBySystemTimeZoneId(at, zone).DateTime);
            var due = Enumerable
                .Range(0, 26)
                .Where(round => number % 10 != 0 || round is < 8 or >= 12)
                .Select(round =>
                    new DateTime(2027, 1, 12).AddDays(14 * round).AddHours(round % 9 is 2 or 5 ? 24 + 9 : 18)
                );
            Assert.Equal(due, got);
        }
    }
}
