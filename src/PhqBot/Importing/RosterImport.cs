using PhqBot.CheckIns;
using PhqBot.Patients;
using PhqBot.Staff;
using PhqBot.Storage;
using PhqBot.Tables;

namespace PhqBot.Importing;

/// <summary>Enrols and updates patients from a file. Every row is checked first, so that the one write is short.</summary>
internal sealed class RosterImport(Database database, Enrolment enrolment, Inviting inviting, TimeProvider clock)
{
    // Calling off a check-in is a whole turn of its conversation.
    private const int MostCalledOff = 200;

    /// <exception cref="UserException">The file cannot be read as a roster.</exception>
    public async Task<ImportReport> RunAsync(Stream file, ImportOptions options)
    {
        var report = new ImportReport("patient");
        var entries = Check(file, await database.ReadAsync(db => RosterReader.LoadAsync(db, enrolment)), options, report);
        report.CheckSize();
        if (await database.ReadAsync(db => ToCallOffAsync(db, entries)) is { Count: > MostCalledOff and var open })
        {
            report.Faults.Add($"The file changes the phone or withdraws the consent of {open} patients with a check-in open. Split it, with up to {MostCalledOff} of them in a file.");
        }

        if (report.CanStore && !options.DryRun)
        {
            await options.Progress.WriteLineAsync($"Storing {ImportReport.Count(entries.Count, "patient")}");
            await database.WriteAsync(db => StoreAsync(db, entries, report, options.Actor));
            report.IsStored = true;
        }

        return report;
    }

    private static List<RosterEntry> Check(Stream file, RosterReader reader, ImportOptions options, ImportReport report)
    {
        using var table = Table.Find(file, RosterColumns.IsHeader, options.Sheet) ?? throw RosterColumns.NotFound();
        var (columns, unread) = RosterColumns.In(table);
        string?[] notes =
        [
            table.Note,
            unread.Any() ? $"These columns are not read: {string.Join(", ", unread.Select(name => new Cell(name).Quoted))}." : null,
            columns.Consent is null ? "There is no consent column, so new patients get no texts until their consent is recorded." : null,
        ];
        report.Notes.AddRange(notes.OfType<string>());

        List<RosterEntry> entries = [];
        foreach (var row in ImportReport.WithinLimit(table.Rows()).WithProgress(options.Progress, "Checked", ImportOptions.ProgressStep))
        {
            var cells = new RowCells(table, row);
            if (row.Fault is not null || reader.Read(cells, columns, options.DateOrder, report.Notes) is not { } entry)
            {
                report.Faults.AddRange(row.Fault is null ? cells.Faults : [row.Fault]);
            }
            else if (entry.Patient is not null && PatientDetails.Of(entry.Patient) == entry.Details)
            {
                report.Unchanged++;
            }
            else
            {
                entries.Add(entry);
                report.Changes.Add($"Row {row.Number}, {reader.Describe(entry)}");
            }
        }

        report.Added = entries.Count(entry => entry.Patient is null);
        report.Changed = entries.Count - report.Added;
        return entries;
    }

    private static Task<List<Guid>> ToCallOffAsync(ClinicDb db, List<RosterEntry> entries)
    {
        var ids = entries.Where(entry => entry.Patient is not null && Enrolment.EndsOpenCheckIn(PatientDetails.Of(entry.Patient), entry.Details)).Select(entry => entry.Patient!.Id).ToArray();
        return db.CheckIns.Where(checkIn => checkIn.EndedAt == null && EF.Parameter(ids).Contains(checkIn.PatientId)).Select(checkIn => checkIn.PatientId).ToListAsync();
    }

    private async Task StoreAsync(ClinicDb db, List<RosterEntry> entries, ImportReport report, string actor)
    {
        // First, and forgotten one by one: each of these saves, and a save looks through all that the context holds.
        foreach (var id in await ToCallOffAsync(db, entries))
        {
            await inviting.CancelOpenAsync(db, await db.Patients.FindAsync(id) ?? throw ImportReport.Overtaken());
            db.ChangeTracker.Clear();
        }

        var numbers = entries.Select(entry => entry.Details.ExternalId).ToArray();
        var current = await db.Patients.Where(patient => EF.Parameter(numbers).Contains(patient.ExternalId)).ToDictionaryAsync(patient => patient.ExternalId);
        var programs = await db.Programs.ToDictionaryAsync(program => program.Id);
        foreach (var (was, details, refuses) in entries)
        {
            var patient = current.GetValueOrDefault(details.ExternalId!);
            if (Seen(patient) != Seen(was) || (details.ProgramId is { } program && !programs.ContainsKey(program)))
            {
                throw ImportReport.Overtaken();
            }

            if (patient is null)
            {
                await enrolment.AddCheckedAsync(db, details, actor);
                continue;
            }

            await enrolment.ChangeCheckedAsync(db, patient, details, actor);
            if (details.Phone != was!.Phone && !details.SmsConsent)
            {
                // A refusal follows the patient to the new number. Consent that merely lapsed is no withdrawal, so a later file may give it.
                patient.ConsentBy = refuses ? patient.ConsentBy ?? actor : null;
                patient.ConsentAt = refuses ? patient.ConsentAt ?? clock.GetUtcNow() : null;
            }
        }

        db.Record(actor, $"Imported a roster: {report.Counts}", clock.GetUtcNow());

        static (Guid, PatientDetails, DateTimeOffset?)? Seen(Patient? patient) => patient is null ? null : (patient.Id, PatientDetails.Of(patient), patient.ConsentAt);
    }
}
