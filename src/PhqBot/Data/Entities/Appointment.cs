using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace PhqBot.Data.Entities;

/// <summary>A patient's visit, as the clinic's own schedule gives it.</summary>
internal sealed class Appointment : IVersioned
{
    public Guid Id { get; init; } = Ids.New();

    public Guid PatientId { get; init; }

    /// <summary>The schedule's id for it, which the patients of a group visit share.</summary>
    public required string ExternalId { get; init; }

    public AppointmentSource Source { get; init; }

    public DateTimeOffset StartsAt { get; private set; }

    /// <summary>Also set for a visit that the patient did not come to.</summary>
    public DateTimeOffset? CancelledAt { get; private set; }

    /// <summary>When to see whether the patient should be invited or, once they have been, when the visit begins.</summary>
    public DateTimeOffset? DueAt { get; private set; }

    /// <summary>The invitation that stands for this visit, whether or not it was sent for it.</summary>
    public Guid? CheckInId { get; private set; }

    public int Version { get; set; }

    public AppointmentStatus Status => CancelledAt is null ? AppointmentStatus.Booked : AppointmentStatus.Cancelled;

    public static IQueryable<Appointment> UpcomingFor(ClinicDb db, Guid patientId, DateTimeOffset now) =>
        db.Appointments.Where(visit =>
            visit.PatientId == patientId && visit.CancelledAt == null && visit.StartsAt > now
        );

    /// <summary>Books it, or books it again, with the invitation still to come.</summary>
    public void Book(DateTimeOffset startsAt, DateTimeOffset inviteAt)
    {
        StartsAt = startsAt;
        CancelledAt = null;
        InviteAt(inviteAt);
    }

    /// <summary>Moves it to a time that its invitation still covers.</summary>
    public void Shift(DateTimeOffset startsAt)
    {
        StartsAt = startsAt;
        DueAt = startsAt;
    }

    /// <summary>Nobody is invited to a visit that has begun.</summary>
    public void InviteAt(DateTimeOffset time)
    {
        CheckInId = null;
        DueAt = time < StartsAt && CancelledAt is null ? time : null;
    }

    public void InvitedBy(CheckIn checkIn)
    {
        CheckInId = checkIn.Id;
        DueAt = StartsAt;
    }

    public void Settle() => DueAt = null;

    public void Cancel(DateTimeOffset now)
    {
        CancelledAt ??= now;
        DueAt = null;
    }

    internal sealed class Table : IEntityTypeConfiguration<Appointment>
    {
        public void Configure(EntityTypeBuilder<Appointment> builder)
        {
            builder.HasOne<Patient>().WithMany().HasForeignKey(visit => visit.PatientId);
            builder.HasIndex(visit => new { visit.PatientId, visit.ExternalId }).IsUnique();
            builder.HasIndex(visit => visit.StartsAt);
            builder.HasIndexWhereSet(nameof(DueAt));
        }
    }
}
