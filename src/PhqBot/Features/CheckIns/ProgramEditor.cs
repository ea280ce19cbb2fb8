using PhqBot.Core.Content;
using PhqBot.Data.Entities;

namespace PhqBot.Features.CheckIns;

internal sealed class ProgramEditor(Catalog catalog, Schedule schedule, TimeProvider clock)
{
    /// <summary>The instruments' ids as the catalog spells them.</summary>
    /// <exception cref="RefusalException">There are none, or one is unknown or repeated.</exception>
    public static string[] CheckInstruments(Catalog catalog, IReadOnlyList<string?>? ids)
    {
        string[] known =
        [
            .. (ids ?? []).Select(id => catalog.FindInstrument(id ?? "")?.Id).OfType<string>().Distinct(),
        ];
        return known.Length > 0 && known.Length == ids?.Count
            ? known
            : throw RefusalException.Of(
                "instruments",
                $"Choose one or more of these, each once: {string.Join(", ", catalog.Instruments.Select(instrument => instrument.Id))}."
            );
    }

    /// <param name="program">Null to create one.</param>
    public async Task<CareProgram> SaveAsync(ClinicDb db, CareProgram? program, ProgramDetails details, string actor)
    {
        var name = InputParser.Tidy(details.Name);
        var id = program?.Id;
        var now = clock.GetUtcNow();
        var others = await db.Programs.Where(other => other.Id != id).Select(other => other.Name).ToListAsync();
        RefusalException.ThrowIfAny(
            ("name", name?.Length <= 100, "Enter a name of up to 100 characters."),
            ("name", !others.Contains(name, StringComparer.OrdinalIgnoreCase), "Another program has this name."),
            ("schedule", Enum.IsDefined(details.Schedule), "Choose a schedule."),
            ("weeks", details.Weeks is >= 1 and <= 52, "Enter a number of weeks from 1 to 52.")
        );
        var instruments = CheckInstruments(catalog, details.Instruments);

        program ??= db.Programs.Add(new()).Entity;
        var isRetimed = (program.Cadence, program.Weeks) != (details.Schedule, details.Weeks);
        program.Name = name!;
        program.Instruments = instruments;
        program.Gated = details.Gated;
        program.Cadence = details.Schedule;
        program.Weeks = details.Weeks;
        foreach (
            var patient in isRetimed
                ? await db.Patients.Where(patient => patient.ProgramId == program.Id).ToListAsync()
                : []
        )
        {
            schedule.Retime(patient, program, now);
        }

        db.Record(actor, $"Saved the program {name}", now);
        return program;
    }

    public async Task DeleteAsync(ClinicDb db, CareProgram program, string actor)
    {
        if (await db.Patients.AnyAsync(patient => patient.ProgramId == program.Id))
        {
            throw RefusalException.Conflict("Some patients are on this program. Move them to another first.");
        }

        db.Programs.Remove(program);
        db.Record(actor, $"Deleted the program {program.Name}", clock.GetUtcNow());
    }
}
