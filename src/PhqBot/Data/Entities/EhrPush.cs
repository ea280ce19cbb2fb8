using System.Text.Json;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace PhqBot.Data.Entities;

/// <summary>How far a screening has got into the EHR. It is saved around each create, so that a crash makes no copy.</summary>
internal sealed class EhrPush
{
    public Guid ScreeningId { get; init; }

    public DateTimeOffset TriedAt { get; private set; }

    /// <summary>When the EHR had all of it.</summary>
    public DateTimeOffset? SentAt { get; private set; }

    /// <summary>In our words, with nothing private in it.</summary>
    public string? Problem { get; private set; }

    /// <summary>In the EHR's words, which can quote the patient's details.</summary>
    public string? Reason { get; private set; }

    /// <summary>The full address of the EHR's Patient under whom resources were created singly.</summary>
    public string? Chart { get; private set; }

    public string FiledJson { get; private set; } = "{}";

    /// <summary>How many resources the present round has dealt with. A slow EHR takes several tries over one round.</summary>
    public int Position { get; private set; }

    /// <summary>The resource whose create was sent and never answered.</summary>
    public string? InDoubt { get; private set; }

    public DateTimeOffset? InDoubtSince { get; private set; }

    /// <summary>Only a person can tell whether the resource in doubt is in the chart.</summary>
    public bool NeedsLook { get; private set; }

    /// <summary>The EHR's reference for each of ours that it has; null where it gave none.</summary>
    public IReadOnlyDictionary<string, string?> Filed =>
        JsonSerializer.Deserialize<Dictionary<string, string?>>(FiledJson)!;

    public bool HasBegunSingly => InDoubt is not null || Filed.Count > 0;

    /// <summary>What was filed in one chart says nothing of another, as after a record number is corrected.</summary>
    public void OpenChart(string chart)
    {
        if (chart != Chart)
        {
            Chart = chart;
            FiledJson = "{}";
            Position = 0;
            EndDoubt();
        }
    }

    public void BeginCreate(string own, DateTimeOffset now)
    {
        InDoubt = own;
        InDoubtSince = now;
    }

    public void MarkFiled(string own, string? theirs)
    {
        FiledJson = JsonSerializer.Serialize(new Dictionary<string, string?>(Filed) { [own] = theirs });
        if (own == InDoubt)
        {
            EndDoubt();
        }
    }

    public void AskForLook() => NeedsLook = InDoubt is not null;

    /// <exception cref="RefusalException">Nothing is waiting for a look.</exception>
    public void RecordLook(bool isInChart)
    {
        if (!NeedsLook || InDoubt is not { } own)
        {
            throw RefusalException.Conflict("This has been settled meanwhile.");
        }

        if (isInChart)
        {
            MarkFiled(own, null);
        }

        EndDoubt();
    }

    public void EndDoubt()
    {
        InDoubt = null;
        InDoubtSince = null;
        NeedsLook = false;
    }

    public void MoveTo(int position) => Position = position;

    public void MarkFailed(string problem, string? reason, DateTimeOffset now)
    {
        TriedAt = now;
        SentAt = null;
        Problem = problem;
        Reason = reason;
    }

    /// <summary>What was filed is remembered, in case it is sent after all.</summary>
    public void Abandon()
    {
        SentAt = null;
        Problem = null;
        Reason = null;
    }

    public void MarkSent(DateTimeOffset now)
    {
        TriedAt = now;
        SentAt = now;
        Problem = null;
        Reason = null;
    }

    internal sealed class Table : IEntityTypeConfiguration<EhrPush>
    {
        public void Configure(EntityTypeBuilder<EhrPush> builder)
        {
            builder.HasKey(push => push.ScreeningId);
            builder.HasOne<Screening>().WithOne().HasForeignKey<EhrPush>(push => push.ScreeningId);
            builder.HasIndex(push => push.TriedAt).HasFilter("\"Problem\" IS NOT NULL");
        }
    }
}
