using PhqBot.Common.Settings;
using PhqBot.Core.Content;
using PhqBot.Data.Entities;
using PhqBot.Features.Alerts;
using PhqBot.Features.CheckIns;
using PhqBot.Features.Screenings;

namespace PhqBot.Features.Patients;

/// <summary>Creates, edits, pauses and discharges patients, for the staff pages, the API and the roster alike.</summary>
internal sealed class Enrolment(
    Catalog catalog,
    Schedule schedule,
    CheckInInviter inviter,
    AppSettings settings,
    TimeProvider clock
)
{
    private const int LongestField = 200;
    private const int EarliestBirthYear = 1900;

    /// <summary>An open check-in must not go on at a number or an address that is no longer theirs, or without consent.</summary>
    public static bool EndsOpenCheckIn(PatientDetails old, PatientDetails next) =>
        next.Phone != old.Phone
        || (old.SmsConsent && !next.SmsConsent)
        || (old.EmailConsent && (next.Email != old.Email || !next.EmailConsent));

    /// <exception cref="RefusalException">Some field is wrong, or the record number is taken.</exception>
    public async Task<Patient> CreateAsync(ClinicDb db, PatientDetails details, string actor)
    {
        var patient = await AddCheckedAsync(db, await CheckAsync(db, details, null), actor);
        await AdoptAlertsAsync(db, [patient.Phone]);
        return patient;
    }

    /// <summary>An open alert about an unknown number becomes that of the patient who was just given the number.</summary>
    public Task AdoptAlertsAsync(ClinicDb db, IEnumerable<string?> phones) =>
        AlertRaiser.AdoptAsync(db, [.. phones.OfType<string>()], clock.GetUtcNow());

    public async Task EditAsync(ClinicDb db, Patient patient, PatientDetails details, string actor)
    {
        var old = PatientDetails.Of(patient);
        var next = await CheckAsync(db, details, patient);
        if (next == old)
        {
            return;
        }

        if (EndsOpenCheckIn(old, next))
        {
            await inviter.CancelOpenAsync(db, patient);
        }

        await ChangeCheckedAsync(db, patient, next, actor);
        if (EndsOpenCheckIn(old, next) || next.SmsConsent != old.SmsConsent || next.EmailConsent != old.EmailConsent)
        {
            await AdoptAlertsAsync(db, [next.Phone]);
            await inviter.SendAgainAsync(db, patient);
        }
    }

    /// <summary>Enrols with details that have passed <see cref="Check"/>.</summary>
    public async Task<Patient> AddCheckedAsync(ClinicDb db, PatientDetails details, string actor)
    {
        var now = clock.GetUtcNow();
        var patient = new Patient { CreatedAt = now, InCareSince = now };
        await ApplyAsync(db, patient, details, actor);
        db.Patients.Add(patient);
        db.Record(actor, "Enrolled the patient", now, patient.Id);
        return patient;
    }

    /// <summary>Stores details that have passed <see cref="Check"/>. The caller has seen to <see cref="EndsOpenCheckIn"/>.</summary>
    public async Task ChangeCheckedAsync(ClinicDb db, Patient patient, PatientDetails next, string actor)
    {
        var old = PatientDetails.Of(patient);
        await ApplyAsync(db, patient, next, actor);
        var changed = typeof(PatientDetails)
            .GetProperties()
            .Where(field => !Equals(field.GetValue(old), field.GetValue(next)))
            .Select(field => field.Name);
        db.Record(actor, $"Changed {string.Join(", ", changed)}", clock.GetUtcNow(), patient.Id);
    }

    public async Task SetStatusAsync(ClinicDb db, Patient patient, PatientStatus status, string actor)
    {
        var was = patient.Status;
        var now = clock.GetUtcNow();
        if (was == status)
        {
            return;
        }

        await inviter.CancelOpenAsync(db, patient);
        patient.Status = status;
        var program = await ProgramOfAsync(db, patient);
        if (was == PatientStatus.Discharged)
        {
            patient.ReadmittedAt = now;
            patient.ProgramStart = Daytime.DateIn(now, patient.TimeZone);
            patient.NextOccurrence = 0;
            patient.MissedInARow = 0;
            await EpisodeScores.RefreshAsync(db, patient);
        }
        else if (status == PatientStatus.Discharged && program is { Cadence: Cadence.Milestones })
        {
            db.CheckIns.Add(CheckIn.For(patient, program.Instruments, program.Gated, Schedule.Discharge, now));
        }

        schedule.Plan(patient, program);
        db.Record(actor, $"Set the patient to {status.Name()}", now, patient.Id);
    }

    /// <summary>The details as they are stored. It reads no table, so that a whole roster can be checked before its write begins.</summary>
    /// <param name="patient">Null for a new one.</param>
    /// <exception cref="RefusalException">Some field is wrong.</exception>
    public PatientDetails Check(
        PatientDetails typed,
        Patient? patient,
        bool clinicianExists = true,
        bool programExists = true
    )
    {
        var phone = InputParser.Tidy(typed.Phone);
        var emergencyPhone = InputParser.Tidy(typed.EmergencyContactPhone);
        var email = InputParser.Tidy(typed.Email);
        var details = typed with
        {
            ExternalId = InputParser.Tidy(typed.ExternalId),
            Name = InputParser.Tidy(typed.Name),
            Phone = phone is null ? null : Phones.Parse(phone, settings.Clinic.Country),
            Language = InputParser.Language(catalog, InputParser.Tidy(typed.Language) ?? Catalog.DefaultLanguage),
            TimeZone = InputParser.Tidy(typed.TimeZone) is { } zone ? InputParser.Zone(zone) : settings.Clinic.Zone.Id,
            Email = email is null ? null : InputParser.Email(email),
            EmergencyContactName = InputParser.Tidy(typed.EmergencyContactName),
            EmergencyContactPhone = emergencyPhone is null
                ? null
                : Phones.Parse(emergencyPhone, settings.Clinic.Country),
        };
        var hours = settings.CheckIns;
        var today = Daytime.DateIn(clock.GetUtcNow(), settings.Clinic.Zone.Id);
        RefusalException.ThrowIfAny(
            (
                "externalId",
                details.ExternalId?.Length <= LongestField,
                $"Enter a record number of up to {LongestField} characters."
            ),
            ("name", details.Name?.Length <= LongestField, $"Enter a name of up to {LongestField} characters."),
            (
                "phone",
                phone is null || details.Phone is not null,
                "Enter a whole phone number with its area code, such as (202) 555-0123."
            ),
            (
                "phone",
                phone is not null || !details.SmsConsent,
                "Enter the phone number that they agreed to be texted on."
            ),
            (
                "language",
                details.Language is not null,
                $"Choose one of these languages: {string.Join(", ", catalog.Locales.Select(locale => locale.Language))}."
            ),
            (
                "email",
                email is null || details.Email is not null,
                "Enter one e-mail address, such as dana@example.org."
            ),
            (
                "email",
                email is not null || !details.EmailConsent,
                "Enter the address that they agreed to be e-mailed at."
            ),
            ("timeZone", details.TimeZone is not null, "Enter a time zone such as America/Chicago."),
            (
                "birthDate",
                details.BirthDate is not { } born || (born.Year >= EarliestBirthYear && born <= today),
                $"Enter a date of birth from the year {EarliestBirthYear} to today."
            ),
            (
                "emergencyContactName",
                details.EmergencyContactName is null or { Length: <= LongestField },
                $"Enter a name of up to {LongestField} characters."
            ),
            (
                "emergencyContactPhone",
                emergencyPhone is null || details.EmergencyContactPhone is not null,
                "Enter the emergency contact's whole phone number with its area code, such as (202) 555-0123."
            ),
            ("clinicianId", clinicianExists, "There is no such clinician."),
            ("programId", programExists, "There is no such program."),
            (
                "programStart",
                details.ProgramStart is null or { Year: >= 2000 and <= 2200 },
                "Enter a start date between the years 2000 and 2200."
            ),
            (
                "checkInTime",
                details.CheckInTime?.IsBetween(hours.Earliest, hours.Latest) != false,
                $"Choose a time from {hours.Earliest:HH:mm} to before {hours.Latest:HH:mm}."
            )
        );
        var keptStart = details.ProgramId == patient?.ProgramId ? patient?.ProgramStart : null;
        return details with { ProgramStart = details.ProgramId is null ? null : details.ProgramStart ?? keptStart };
    }

    private static async Task<CareProgram?> ProgramOfAsync(ClinicDb db, Patient patient) =>
        patient.ProgramId is { } id ? await db.Programs.FindAsync(id) : null;

    private async Task<PatientDetails> CheckAsync(ClinicDb db, PatientDetails typed, Patient? patient)
    {
        var patientId = patient?.Id;
        var details = Check(
            typed,
            patient,
            clinicianExists: typed.ClinicianId is not { } clinician
                || clinician == patient?.ClinicianId
                || await db.Users.FindAsync(clinician) is { IsClinical: true },
            programExists: typed.ProgramId is not { } program || await db.Programs.FindAsync(program) is not null
        );
        return await db.Patients.AnyAsync(other => other.ExternalId == details.ExternalId && other.Id != patientId)
            ? throw RefusalException.Conflict("Another patient has this record number.", "externalId")
            : details;
    }

    private async Task ApplyAsync(ClinicDb db, Patient patient, PatientDetails details, string actor)
    {
        var now = clock.GetUtcNow();
        if (details.Phone != patient.Phone && patient.PhoneDoubt == PhoneDoubt.WrongNumber)
        {
            patient.ConfirmPhone();
        }

        if (details.SmsConsent != patient.SmsConsent || details.Phone != patient.Phone)
        {
            patient.Unreachable = patient.PhoneDoubt is { } doubt ? UnsentReasons.Of(doubt) : null;
            (patient.ConsentBy, patient.ConsentAt) =
                details.SmsConsent || patient.SmsConsent ? (actor, now) : (patient.ConsentBy, patient.ConsentAt);
        }

        var start = details.ProgramStart ?? Daytime.DateIn(now, details.TimeZone!);
        if (details.ProgramId != patient.ProgramId || start != patient.ProgramStart)
        {
            patient.ProgramId = details.ProgramId;
            patient.ProgramStart = start;
            patient.NextOccurrence = 0;
        }

        patient.ExternalId = details.ExternalId!;
        patient.Name = details.Name!;
        patient.Phone = details.Phone;
        patient.SearchText = Spelling.Plain($"{details.Name} {details.ExternalId} {details.Phone}");
        patient.Language = details.Language!;
        patient.TimeZone = details.TimeZone!;
        patient.ClinicianId = details.ClinicianId;
        patient.SmsConsent = details.SmsConsent;
        patient.LinkOnly = details.LinkOnly;
        patient.CheckInTime = details.CheckInTime;
        patient.BirthDate = details.BirthDate;
        patient.EmergencyContactName = details.EmergencyContactName;
        patient.EmergencyContactPhone = details.EmergencyContactPhone;
        patient.SetEmail(details.Email, details.EmailConsent, actor, now);
        schedule.Plan(patient, await ProgramOfAsync(db, patient));
    }
}
