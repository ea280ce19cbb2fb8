using Microsoft.EntityFrameworkCore.Metadata.Builders;
using PhqBot.Core.Content;
using PhqBot.Core.Dialog;
using PhqBot.Core.Instruments;
using PhqBot.Core.Scoring;

namespace PhqBot.Data.Entities;

/// <summary>One instrument, answered once, with its result.</summary>
internal sealed class Screening
{
    private int _position;
    private int? _difficulty;
    private DateTimeOffset? _endedAt;

    public Guid Id { get; init; } = Ids.New();

    public Guid? PatientId { get; set; }

    public Guid? ConversationId { get; set; }

    public Guid? CheckInId { get; init; }

    public string? TimePoint { get; init; }

    public string Instrument { get; private set; } = "";

    public string InstrumentVersion { get; private set; } = "";

    public Channel Channel { get; set; }

    public required string Language { get; set; }

    public ScreeningStatus Status { get; private set; }

    /// <summary>A character per item: its digit, a dash where an answer is missing, or a dot where the total needs none.</summary>
    public string AnswerDigits { get; private set; } = "";

    /// <summary>How many items were answered or skipped.</summary>
    public int Position
    {
        get => _position;
        init => _position = value;
    }

    public int? Difficulty
    {
        get => _difficulty;
        init => _difficulty = value;
    }

    public RightNowAnswer? RightNow { get; set; }

    public int? Total { get; private set; }

    public string? Severity { get; private set; }

    public Finding? Provisional { get; private set; }

    public bool SafetyItemRaised { get; private set; }

    /// <summary>Someone said that they were answering for the patient.</summary>
    public bool ByProxy { get; private set; }

    public DateTimeOffset StartedAt { get; init; }

    public DateTimeOffset? EndedAt
    {
        get => _endedAt;
        init => _endedAt = value;
    }

    /// <summary>Who typed in a paper form or imported it.</summary>
    public string? EnteredBy { get; init; }

    public IReadOnlyList<int?> Answers =>
        [.. AnswerDigits.Select(digit => char.IsAsciiDigit(digit) ? digit - '0' : (int?)null)];

    public int Missing => AnswerDigits.Count(digit => digit == '-');

    /// <summary>Sets the answers and scores them. There is no total until every item has been asked.</summary>
    public Screening Record(Instrument instrument, IReadOnlyList<int?> answers, ScreeningStatus status)
    {
        var score = Score.Of(instrument, answers);
        Instrument = instrument.Id;
        InstrumentVersion = instrument.Version;
        Status = status;
        SafetyItemRaised = score.SafetyItemRaised;
        AnswerDigits = string.Concat(
            answers.Select(
                (answer, index) =>
                    answer switch
                    {
                        { } value => (char)('0' + value),
                        _ when instrument.IsMissing(answers, index) => '-',
                        _ => '.',
                    }
            )
        );
        var isScored =
            status == ScreeningStatus.Completed || (status == ScreeningStatus.InProgress && Position == answers.Count);
        Total = isScored ? score.Total : null;
        Severity = isScored ? score.Band?.Name : null;
        Provisional = isScored ? score.Provisional : null;
        return this;
    }

    /// <summary>Catches up with the dialog. A sitting can move from a phone to the web chat, and change its language.</summary>
    public void Follow(Conversation conversation, ScreeningProgress progress, Instrument instrument, DateTimeOffset now)
    {
        PatientId ??= conversation.PatientId;
        ConversationId = conversation.Id;
        Channel = conversation.Channel;
        Language = conversation.State.Language ?? Catalog.DefaultLanguage;
        RightNow = progress.RightNow;
        ByProxy = progress.ByProxy;
        _position = progress.Position;
        _difficulty = progress.Difficulty;
        _endedAt = progress.Status == ScreeningStatus.InProgress ? null : now;
        Record(instrument, progress.Answers, progress.Status);
    }

    /// <exception cref="RefusalException">It already belongs to a patient.</exception>
    public void AttachTo(Patient patient)
    {
        if (PatientId is not null)
        {
            throw RefusalException.Conflict("This screening already belongs to a patient.");
        }

        PatientId = patient.Id;
    }

    public void Detach() => PatientId = null;

    /// <summary>For a past score of which only the total is known.</summary>
    public Screening RecordTotal(Instrument instrument, int total)
    {
        Record(instrument, new int?[instrument.Items.Count], ScreeningStatus.Completed);
        AnswerDigits = new('-', instrument.Items.Count);
        Total = total;
        Severity = instrument.BandOf(total).Name;
        return this;
    }

    internal sealed class Table : IEntityTypeConfiguration<Screening>
    {
        public void Configure(EntityTypeBuilder<Screening> builder)
        {
            builder.HasIndex(screening => new { screening.PatientId, screening.StartedAt });
            builder.HasIndexWhereSet(nameof(ConversationId));

            // The reports count stretches of this, and never touch the table.
            builder
                .HasIndex(
                    nameof(Channel),
                    nameof(Language),
                    nameof(Status),
                    nameof(Instrument),
                    nameof(Position),
                    nameof(EndedAt)
                )
                .HasFilter("\"EndedAt\" IS NOT NULL");
        }
    }
}
