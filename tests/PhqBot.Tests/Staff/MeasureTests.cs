using System.Globalization;
using PhqBot.Core.Content;
using PhqBot.Data.Entities;
using PhqBot.Features.Screenings.Measures;

namespace PhqBot.Tests.Staff;

public class MeasureTests
{
    [Theory]
    // From January 1, 2026, day 120 is May 1 and day 240 is August 29.
    [InlineData("remission-4-8", "2026-01-01=20 2026-04-30=2", "no")]
    [InlineData("remission-4-8", "2026-01-01=20 2026-05-01=2", "yes")]
    [InlineData("remission-4-8", "2026-01-01=20 2026-08-29=4", "yes")]
    [InlineData("remission-4-8", "2026-01-01=20 2026-08-30=2", "no")]
    [InlineData("remission-4-8", "2026-01-01=20 2026-06-01=5", "no")]
    [InlineData("remission-4-8", "2026-01-01=20 2026-06-01=2 2026-07-01=9", "no")]
    [InlineData("response-4-8", "2026-01-01=20 2026-06-01=10", "yes")]
    [InlineData("response-4-8", "2026-01-01=19 2026-06-01=10", "no")]
    [InlineData("response-4-8", "2026-01-01=9 2026-06-01=2", "")]
    [InlineData("response-4-8", "2025-12-01=9 2026-01-01=10 2026-02-01=27 2026-06-01=6", "no")]
    // Sixty days either side of January 1, 2027 are November 2 and March 2.
    [InlineData("remission-12", "2026-01-01=10", "no")]
    [InlineData("remission-12", "2026-01-01=10 2026-11-01=0", "no")]
    [InlineData("remission-12", "2026-01-01=10 2026-11-02=0", "yes")]
    [InlineData("remission-12", "2026-01-01=10 2027-03-02=0", "yes")]
    [InlineData("remission-12", "2026-01-01=10 2027-03-03=0", "no")]
    [InlineData("response-12", "2026-01-01=24 2027-03-02=12", "yes")]
    [InlineData("response-12", "2026-01-01=24 2027-03-03=12", "no no")]
    // Twelve months from a leap day is February 28, and sixty days on is April 29.
    [InlineData("remission-12", "2024-02-29=10 2025-04-29=0", "yes")]
    [InlineData("remission-12", "2024-02-29=10 2025-04-30=0", "no")]
    public void An_outcome_is_the_last_total_inside_the_window(string key, string history, string met)
    {
        var totals = history
            .Split(' ')
            .Select(entry => new DatedTotal(Day(entry[..10]), int.Parse(entry[11..], CultureInfo.InvariantCulture)));
        var outcomes = new OutcomeMeasures();

        outcomes.Add(Guid.NewGuid(), [.. totals], DateOnly.MinValue);

        var cases = outcomes.Measures.Single(measure => measure.Key == key).Cases;
        Assert.Equal(met, string.Join(' ', cases.Select(one => one.IsMet ? "yes" : "no")));
    }

    [Theory]
    [InlineData("2026-04-30", 0, 0)]
    [InlineData("2026-05-01", 1, 0)]
    [InlineData("2026-08-29", 1, 0)]
    [InlineData("2026-08-30", 0, 1)]
    public void A_patient_is_on_the_open_list_through_the_last_day_and_counted_from_the_next(
        string today,
        int open,
        int counted
    )
    {
        var outcomes = new OutcomeMeasures();
        outcomes.Add(Guid.NewGuid(), [new(Day("2026-01-01"), 15)], DateOnly.MinValue);
        var measure = outcomes.Measures.First();

        Assert.Equal(open, measure.Open(Day(today)).Count());
        Assert.Equal(counted, measure.Counted(DateOnly.MinValue, Day(today)).Count());
    }

    [Fact]
    public async Task The_page_keeps_a_patient_who_never_came_back_leaves_out_a_child_and_counts_the_clinics_own_days()
    {
        await using var clinic = await TestClinic.StartAsync();
        using var staff = await StaffClient.NewAsync(clinic);
        var me = await clinic.ReadAsync(db => db.Users.Select(member => member.Id).SingleAsync());
        var better = await clinic.EnrolAsync(clinic.NewPhone(), "Bea Better", clinicianId: me);
        var lost = await clinic.EnrolAsync(clinic.NewPhone(), "Lou Lost");
        var child = await clinic.EnrolAsync(clinic.NewPhone(), "Kit Child");
        await clinic.CallAsync($"patients/{child}", new { birthDate = "2014-01-02" }, HttpMethod.Patch);
        await clinic.Database.WriteAsync(db =>
            db.AddRangeAsync(
                Total(better, "2026-01-01T12:00-05:00", 18),
                Total(better, "2026-08-29T23:30-04:00", 3),
                Total(lost, "2026-01-01T12:00-05:00", 18),
                Total(child, "2026-01-01T12:00-05:00", 18)
            )
        );

        Assert.Matches("(?s)Remission at 4 to 8 months.{0,400}1 of 2", await staff.GetAsync("/clinic/measures"));
        Assert.Matches(
            "(?s)No clinician.*0 of 1.*Noor Haddad.*1 of 1.*Lou Lost.*No total.*Bea Better.*PHQ-9 3",
            await staff.GetAsync("/clinic/measures/remission-4-8")
        );
        Assert.DoesNotContain("Lou Lost", await staff.GetAsync($"/clinic/measures/remission-4-8?clinician={me}"));
        Assert.Contains("Lou Lost", await staff.GetAsync("/clinic/measures/remission-12?open=true"));
    }

    [Theory]
    [InlineData(61, true)]
    [InlineData(62, false)]
    public async Task A_result_is_followed_up_in_time_until_midnight_of_the_second_day(int hoursLater, bool isMet)
    {
        await using var clinic = await TestClinic.StartAsync();
        var phone = clinic.NewPhone();
        await clinic.InviteAsync(await clinic.EnrolAsync(phone), phone, "phq-2");
        await phone.SayEachAsync("ok 2 2");
        clinic.Clock.Advance(TimeSpan.FromHours(hoursLater));

        var followUp = Assert.Single(await clinic.AllAsync("follow-ups"))["id"];
        await clinic.CallAsync($"follow-ups/{followUp}/close", new { by = "Dr. Ito", action = "referred" });

        var measures = await clinic.ReadAsync(clinic.Get<MeasureReader>().ReadAsync);
        Assert.Equal(isMet, Assert.Single(measures.Single(measure => measure.Key == "followed-up-2").Cases).IsMet);
    }

    [Theory]
    [InlineData("2026-12-21T23:59-05:00", false)]
    [InlineData("2026-12-22T00:00-05:00", true)]
    [InlineData("2027-01-05T23:59-05:00", true)]
    [InlineData("2027-01-06T00:00-05:00", false)]
    public async Task A_visit_is_screened_from_14_days_before_to_the_end_of_its_day_and_a_cancelled_one_is_left_out(
        string time,
        bool isMet
    )
    {
        await using var clinic = await TestClinic.StartAsync();
        var patient = await clinic.EnrolAsync(clinic.NewPhone());
        var startsAt = TestClinic.Start.AddDays(-7);
        var kept = new Appointment { PatientId = patient, ExternalId = "1" };
        var cancelled = new Appointment { PatientId = patient, ExternalId = "2" };
        kept.Book(startsAt, startsAt);
        cancelled.Book(startsAt, startsAt);
        cancelled.Cancel(startsAt);
        await clinic.Database.WriteAsync(db => db.AddRangeAsync(kept, cancelled, Total(patient, time, 3)));

        var measures = await clinic.ReadAsync(clinic.Get<MeasureReader>().ReadAsync);

        Assert.Equal(isMet, Assert.Single(measures.Single(measure => measure.Key == "screened").Cases).IsMet);
    }

    private static DateOnly Day(string text) => DateOnly.Parse(text, CultureInfo.InvariantCulture);

    private static Screening Total(Guid patientId, string time, int total) =>
        new Screening
        {
            PatientId = patientId,
            Language = "en",
            Channel = Channel.Import,
            StartedAt = DateTimeOffset.Parse(time, CultureInfo.InvariantCulture).ToUniversalTime(),
        }.RecordTotal(Catalog.BuiltIn.Instrument("phq-9"), total);
}
