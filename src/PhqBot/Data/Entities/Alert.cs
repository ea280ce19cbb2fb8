using Microsoft.EntityFrameworkCore.Metadata.Builders;
using PhqBot.Core.Dialog;

namespace PhqBot.Data.Entities;

/// <summary>One person's flag, with every reason that has joined it. Only staff close it.</summary>
internal sealed class Alert : IVersioned
{
    public Guid Id { get; init; } = Ids.New();

    /// <summary>The patient or, for someone unknown, their conversation.</summary>
    public Guid PersonId { get; private set; }

    public Guid? PatientId { get; private set; }

    public Guid? ConversationId { get; private set; }

    public Guid? ScreeningId { get; private set; }

    public Priority Priority { get; private set; }

    public AlertStatus Status { get; private set; }

    public DateTimeOffset RaisedAt { get; init; }

    /// <summary>When it was raised, or last rose in priority or opened again.</summary>
    public DateTimeOffset WaitingSince { get; private set; }

    /// <summary>When the next person in the chain is to be told. Null once someone has acknowledged it.</summary>
    public DateTimeOffset? NotifyAt { get; private set; }

    /// <summary>Set when a reason has joined or a notice has failed, either of which may mean telling someone before <see cref="NotifyAt"/>.</summary>
    public DateTimeOffset? RecheckAt { get; private set; }

    /// <summary>How many times the chain has been stepped.</summary>
    public int Step { get; private set; }

    /// <summary>Counted, so that a new reason is always a change to this row: it cannot then join an alert that is being resolved.</summary>
    public int Reasons { get; private set; }

    /// <summary>The first time, for the reports.</summary>
    public DateTimeOffset? AcknowledgedAt { get; private set; }

    public string? AcknowledgedBy { get; private set; }

    public DateTimeOffset? ResolvedAt { get; private set; }

    public AlertOutcome? Outcome { get; private set; }

    public string? Note { get; private set; }

    /// <summary>Who has taken it on, if they have an account.</summary>
    public Guid? OwnerId { get; private set; }

    /// <summary>While it is acknowledged and not resolved: when its owner is next reminded.</summary>
    public DateTimeOffset? RemindAt { get; private set; }

    /// <summary>How many reminders have gone since its owner last did anything.</summary>
    public int Reminders { get; private set; }

    /// <summary>Made by the "send a test alert" button, about nobody.</summary>
    public bool IsTest { get; init; }

    public int Version { get; set; }

    /// <summary>A new alert, whose first reason is still to be added.</summary>
    public static Alert About(Guid personId, Guid? patientId, DateTimeOffset now) =>
        new()
        {
            PersonId = personId,
            PatientId = patientId,
            RaisedAt = now,
            WaitingSince = now,
            NotifyAt = now,
        };

    public static Alert Test(Priority priority, DateTimeOffset now) =>
        new()
        {
            PersonId = Ids.New(),
            IsTest = true,
            Priority = priority,
            RaisedAt = now,
            WaitingSince = now,
            NotifyAt = now,
        };

    /// <summary>
    /// Staff are told of every reason. An acknowledged alert opens again, and a graver one starts its chain over.
    /// Any other keeps its place in the chain, so that writing often cannot put off the next step.
    /// </summary>
    public void AddReason(Priority priority, DateTimeOffset now)
    {
        if (Status != AlertStatus.Open || priority > Priority)
        {
            Reopen(now);
        }

        Priority = priority > Priority ? priority : Priority;
        Reasons++;
        Recheck(now);
    }

    /// <summary>Keeps the latest conversation, and the screening behind the gravest reason.</summary>
    public void NoteSource(Priority priority, Guid? conversationId, Guid? screeningId)
    {
        ConversationId = conversationId ?? ConversationId;
        if (priority >= Priority || ScreeningId is null)
        {
            ScreeningId = screeningId ?? ScreeningId;
        }
    }

    /// <summary>Makes it wait for an acknowledgement again, from the top of the chain.</summary>
    public void Reopen(DateTimeOffset now)
    {
        Status = AlertStatus.Open;
        ResolvedAt = null;
        WaitingSince = now;
        Step = 0;
        NotifyAt = now;
    }

    public void StepTaken(DateTimeOffset nextStepAt)
    {
        Step++;
        NotifyAt = nextStepAt;
    }

    /// <summary>Does nothing once someone has acknowledged.</summary>
    public void Recheck(DateTimeOffset now) => RecheckAt = Status == AlertStatus.Open ? now : null;

    public void Rechecked() => RecheckAt = null;

    /// <summary>Brings the next step forward. Does nothing once someone has acknowledged.</summary>
    public void NotifyBy(DateTimeOffset time)
    {
        if (NotifyAt > time)
        {
            NotifyAt = time;
        }
    }

    public void Acknowledge(string by, DateTimeOffset now)
    {
        if (Status != AlertStatus.Open)
        {
            throw new InvalidOperationException("Only an open alert can be acknowledged.");
        }

        Status = AlertStatus.Acknowledged;
        NotifyAt = null;
        RecheckAt = null;
        AcknowledgedAt ??= now;
        AcknowledgedBy = by;
    }

    /// <param name="ownerId">Null for someone with no account.</param>
    public void GiveTo(Guid? ownerId, DateTimeOffset remindAt)
    {
        OwnerId = ownerId;
        NoteProgress(remindAt);
    }

    /// <summary>Someone is working on it, so the reminders start over.</summary>
    public void NoteProgress(DateTimeOffset remindAt)
    {
        Reminders = 0;
        RemindAt = remindAt;
    }

    public void NoteReminder(DateTimeOffset nextAt)
    {
        Reminders++;
        RemindAt = nextAt;
    }

    public void Resolve(AlertOutcome outcome, string note, DateTimeOffset now)
    {
        if (Status == AlertStatus.Resolved)
        {
            throw new InvalidOperationException("The alert is already resolved.");
        }

        Status = AlertStatus.Resolved;
        NotifyAt = null;
        RecheckAt = null;
        ResolvedAt = now;
        Outcome = outcome;
        Note = note;
    }

    /// <summary>The unknown person has turned out to be this patient.</summary>
    public void MoveTo(Guid patientId)
    {
        PatientId = patientId;
        PersonId = patientId;
    }

    /// <summary>They were not that patient after all.</summary>
    public void MoveBack(Guid unknownPersonId)
    {
        PatientId = null;
        PersonId = unknownPersonId;
    }

    /// <summary>After someone else's reasons have been taken off it, so that a reply does not go to them.</summary>
    public void ResetSource(AlertEvent ownReason)
    {
        ConversationId = ownReason.ConversationId;
        ScreeningId = ownReason.ScreeningId;
    }

    internal sealed class Table : IEntityTypeConfiguration<Alert>
    {
        public void Configure(EntityTypeBuilder<Alert> builder)
        {
            builder
                .HasIndex([nameof(PersonId)], "OneOpenAlertPerPerson")
                .IsUnique()
                .HasFilter("\"ResolvedAt\" IS NULL");
            builder.HasIndex(alert => new
            {
                alert.Status,
                alert.Priority,
                alert.WaitingSince,
            });
            builder.HasIndex(alert => alert.RaisedAt);
            builder.HasIndexWhereSet(nameof(ResolvedAt));
            builder.HasIndexWhereSet(nameof(NotifyAt));
            builder.HasIndexWhereSet(nameof(RecheckAt));
            builder.HasIndexWhereSet(nameof(PatientId));
            builder.HasIndexWhereSet(nameof(ConversationId));
        }
    }
}
