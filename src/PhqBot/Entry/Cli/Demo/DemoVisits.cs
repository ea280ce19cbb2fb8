using PhqBot.Data.Entities;
using PhqBot.Features.Patients;
using PhqBot.Features.Visits;

namespace PhqBot.Entry.Cli.Demo;

/// <summary>Today's and tomorrow's schedule, with patients who are screened, invited and out of reach.</summary>
internal sealed class DemoVisits(Enrolment enrolment, AppointmentBook book, StaffMember clinician)
{
    private const string Zone = "America/New_York";

    private static readonly PatientDetails[] Newcomers =
    [
        new()
        {
            ExternalId = "RC-00417",
            Name = "Miriam Oyelaran",
            Email = "miriam.oyelaran@example.org",
            EmailConsent = true,
        },
        new()
        {
            ExternalId = "RC-00418",
            Name = "Nicolás Echeverri",
            Language = "es",
        },
    ];

    public async Task BookAsync(ClinicDb db, DateOnly today)
    {
        foreach (var newcomer in Newcomers)
        {
            await enrolment.CreateAsync(db, newcomer with { ClinicianId = clinician.Id }, clinician.Name);
        }

        await db.SaveChangesAsync();
        (string? Name, int DaysOn, TimeOnly Time)[] visits =
        [
            (DemoPatient.All[0].Name, 0, new(8, 30)),
            (DemoPatient.All[4].Name, 0, new(9, 15)),
            (DemoPatient.All[2].Name, 0, new(10, 0)),
            (Newcomers[1].Name, 0, new(11, 30)),
            (DemoPatient.All[11].Name, 0, new(14, 0)),
            (Newcomers[0].Name, 0, new(15, 30)),
            (DemoPatient.All[6].Name, 1, new(9, 0)),
            (DemoPatient.All[5].Name, 1, new(13, 15)),
        ];
        foreach (var (index, (name, daysOn, time)) in visits.Index())
        {
            var patient = await db.Patients.SingleAsync(known => known.Name == name);
            var booking = new Booking(patient.Id, $"A-{7001 + index}", Daytime.At(today.AddDays(daysOn), time, Zone));
            await book.RecordAsync(db, booking, AppointmentSource.File, clinician.Name);
        }
    }
}
