using Microsoft.EntityFrameworkCore.Metadata.Builders;
using PhqBot.Core.Dialog;
using PhqBot.Core.Instruments;
using PhqBot.Core.Scoring;

namespace PhqBot.Data.Entities;

/// <summary>One instrument, answered once, with its result.</summary>
internal sealed class Screening
{
    public Guid Id { get; init; } = Ids.New();

    public Guid? PatientId { get; set; }

    public Guid? ConversationId { get; set; }

    public Guid? CheckInId { get; set; }

    public string? TimePoint { get; set; }

    public string Instrument { get; private set; } = "";

    public string InstrumentVersion { get; private set; } = "";

    public Channel Channel { get; set; }

    public required string Language { get; set; }

    public ScreeningStatus Status { get; private set; }

    /// <summary>A character per item: its digit, or a dash where there is no answer.</summary>
    public string AnswerDigits { get; private set; } = "";

    /// <summary>How many items were answered or skipped.</summary>
    public int Position { get; set; }

    public int? Difficulty { get; set; }

    public RightNowAnswer? RightNow { get; set; }

    public int? Total { get; private set; }

    public string? Severity { get; private set; }

    public Finding? Provisional { get; private set; }

    public bool SafetyItemRaised { get; private set; }

    public DateTimeOffset StartedAt { get; init; }

    public DateTimeOffset? EndedAt { get; set; }

    /// <summary>Who typed in a paper form or imported it.</summary>
    public string? EnteredBy { get; init; }

    public IReadOnlyList<int?> Answers => [.. AnswerDigits.Select(digit => digit == '-' ? (int?)null : digit - '0')];

    public int Missing => AnswerDigits.Count(digit => digit == '-');

    /// <summary>Sets the answers and scores them. There is no total until every item has been asked.</summary>
    public Screening Record(Instrument instrument, IReadOnlyList<int?> answers, ScreeningStatus status)
    {
        var score = Score.Of(instrument, answers);
        (Instrument, InstrumentVersion, Status, SafetyItemRaised) = (
            instrument.Id,
            instrument.Version,
            status,
            score.SafetyItemRaised
        );
        AnswerDigits = string.Concat(answers.Select(answer => answer is { } value ? (char)('0' + value) : '-'));
        var isScored =
            status == ScreeningStatus.Completed || (status == ScreeningStatus.InProgress && Position == answers.Count);
        (Total, Severity, Provisional) = isScored
            ? (score.Total, score.Band?.Name, score.Provisional)
            : (null, null, null);
        return this;
    }

    /// <summary>For a past score of which only the total is known.</summary>
    public Screening RecordTotal(Instrument instrument, int total)
    {
        Record(instrument, new int?[instrument.Items.Count], ScreeningStatus.Completed);
        (Total, Severity) = (total, instrument.BandOf(total).Name);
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
