using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace PhqBot.Data.Entities;

/// <summary>One request to a patient. Its id is also that of its sitting.</summary>
internal sealed class CheckIn : IVersioned
{
    public Guid Id { get; init; } = Ids.New();

    public Guid PatientId { get; init; }

    public required string[] Instruments { get; set; }

    public bool Gated { get; init; }

    /// <summary><c>intake</c>, <c>week-4</c>, <c>3-months</c> or <c>discharge</c>; null for one sent by hand.</summary>
    public string? TimePoint { get; set; }

    /// <summary>It was sent because a visit was coming.</summary>
    public bool IsForVisit { get; set; }

    public bool IgnoreQuietHours { get; set; }

    public CheckInStatus Status { get; private set; }

    public Channel? Channel { get; private set; }

    public DateTimeOffset CreatedAt { get; init; }

    /// <summary>When to invite or, once open, to remind.</summary>
    public DateTimeOffset? DueAt { get; private set; }

    public DateTimeOffset? InvitedAt { get; private set; }

    public DateTimeOffset? ExpiresAt { get; private set; }

    public DateTimeOffset? EndedAt { get; private set; }

    /// <summary>Why the patient could not be invited.</summary>
    public string? Problem { get; private set; }

    public int Version { get; set; }

    public static CheckIn For(
        Patient patient,
        string[] instruments,
        bool gated,
        string? timePoint,
        DateTimeOffset now
    ) =>
        new()
        {
            PatientId = patient.Id,
            Instruments = instruments,
            Gated = gated,
            TimePoint = timePoint,
            CreatedAt = now,
            DueAt = now,
        };

    public static Task<CheckIn?> OpenForAsync(ClinicDb db, Guid patientId) =>
        db.CheckIns.SingleOrDefaultAsync(checkIn => checkIn.PatientId == patientId && checkIn.EndedAt == null);

    /// <summary>The instruments of the patient's open check-in that have no total yet.</summary>
    public static async Task<IEnumerable<string>> StillToAskAsync(ClinicDb db, Guid patientId) =>
        await OpenForAsync(db, patientId) is { } open
            ? open.Instruments.Except(
                await db
                    .Screenings.Where(done =>
                        done.PatientId == patientId && done.CheckInId == open.Id && done.Total != null
                    )
                    .Select(done => done.Instrument)
                    .ToListAsync()
            )
            : [];

    /// <summary>Does nothing to one that has already ended.</summary>
    public static async Task EndAsync(ClinicDb db, Guid id, CheckInStatus status, DateTimeOffset now)
    {
        if (
            await db.CheckIns.FindAsync(id) is { EndedAt: null } checkIn
            && await db.Patients.FindAsync(checkIn.PatientId) is { } patient
        )
        {
            checkIn.End(status, now);
            patient.MissedInARow = status switch
            {
                CheckInStatus.Completed => 0,
                CheckInStatus.Missed => patient.MissedInARow + 1,
                _ => patient.MissedInARow,
            };
        }
    }

    /// <summary>"Now" has passed, so what goes out later keeps to the daytime.</summary>
    public void PutOff(DateTimeOffset until)
    {
        DueAt = until;
        IgnoreQuietHours = false;
    }

    public void Open(Channel channel, DateTimeOffset now, TimeSpan life)
    {
        Status = CheckInStatus.Open;
        Channel = channel;
        InvitedAt = now;
        ExpiresAt = now + life;
        DueAt = null;
    }

    /// <param name="time">Null for no further reminder.</param>
    public void RemindAt(DateTimeOffset? time) => DueAt = Status == CheckInStatus.Open ? time : null;

    public void CannotInvite(string problem) => Problem = problem;

    public void End(CheckInStatus status, DateTimeOffset now)
    {
        if (status is CheckInStatus.Waiting or CheckInStatus.Open)
        {
            throw new ArgumentOutOfRangeException(nameof(status), status, "A check-in cannot end in this status.");
        }

        Status = status;
        EndedAt = now;
        DueAt = null;
    }

    internal sealed class Table : IEntityTypeConfiguration<CheckIn>
    {
        public void Configure(EntityTypeBuilder<CheckIn> builder)
        {
            builder.HasOne<Patient>().WithMany().HasForeignKey(checkIn => checkIn.PatientId);
            builder.HasIndex(checkIn => new { checkIn.PatientId, checkIn.CreatedAt });
            builder
                .HasIndex([nameof(PatientId)], "OneOpenCheckInPerPatient")
                .IsUnique()
                .HasFilter("\"EndedAt\" IS NULL");
            builder.HasIndexWhereSet(nameof(DueAt));
            builder
                .HasIndex(checkIn => new
                {
                    checkIn.Channel,
                    checkIn.Status,
                    checkIn.EndedAt,
                })
                .HasFilter("\"EndedAt\" IS NOT NULL");
        }
    }
}
