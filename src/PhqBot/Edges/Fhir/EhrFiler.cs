using PhqBot.Features.Outbox;

namespace PhqBot.Edges.Fhir;

/// <summary>Creates a screening's parts one at a time, each once. A part that is refused holds up no other.</summary>
internal sealed class EhrFiler(EhrChart chart, EhrLedger ledger, TimeProvider clock)
{
    // The EHR may still be working on a create that we stopped waiting for.
    private static readonly TimeSpan Settling = TimeSpan.FromMinutes(2);

    /// <param name="pauseAt">When to leave the rest for the next try, so that the time limit cuts no create short.</param>
    public async Task<Attempt> FileAsync(
        IReadOnlyList<EhrPart> parts,
        DateTimeOffset pauseAt,
        CancellationToken timeout
    )
    {
        await ledger.SaveAsync(push => push.OpenChart(chart.Url));
        var inDoubt = parts.ToList().FindIndex(part => part.Own == ledger.Push.InDoubt);
        for (var place = inDoubt >= 0 ? inDoubt : ledger.Push.Position; place < parts.Count; place++)
        {
            // A panel is never changed afterwards, so it waits for all of its members.
            var part = parts[place];
            if (
                IsFiled(part)
                || (part.IsPanel && parts.Any(other => other != part && other.Line is not null && !IsFiled(other)))
            )
            {
                continue;
            }

            if (await FileAsync(part, timeout) is { } refusal)
            {
                await ledger.SaveAsync(push => push.MarkFailed(refusal.Problem!, refusal.Reason, clock.GetUtcNow()));
            }

            var next = place + 1;
            if (next < parts.Count && clock.GetUtcNow() >= pauseAt)
            {
                await ledger.SaveAsync(push => push.MoveTo(next));
                return Attempt.Unfinished;
            }
        }

        await ledger.SaveAsync(push => push.MoveTo(0));
        return parts.All(IsFiled)
            ? Attempt.Sent
            : new(ledger.Push.Problem ?? "It does not have all of it yet.") { Reason = ledger.Push.Reason };
    }

    private bool IsFiled(EhrPart part) => ledger.Push.Filed.ContainsKey(part.Own);

    /// <returns>Why the EHR refuses this part; null once it has it.</returns>
    /// <exception cref="EhrFailureException">No other part should be tried for now.</exception>
    private async Task<Attempt?> FileAsync(EhrPart part, CancellationToken timeout)
    {
        if (!chart.Takes(part))
        {
            return new($"It takes no {part.Type}. Name in Fhir:Resources only what it takes.");
        }

        var sentAt = ledger.Push.InDoubt == part.Own ? ledger.Push.InDoubtSince : null;
        var (found, isAbsent) = await chart.FindAsync(part, wasSent: sentAt is not null, timeout);
        if (found is not null)
        {
            await ledger.SaveAsync(push => push.MarkFiled(part.Own, found));
            return null;
        }

        if (sentAt is not null && !isAbsent)
        {
            await ledger.SaveAsync(push => push.AskForLook());
            throw new EhrFailureException(
                new(
                    $"It never confirmed {part.Name}, and a search cannot tell whether it has it. Someone must look in the chart."
                )
            );
        }

        if (sentAt + Settling - clock.GetUtcNow() is { Ticks: > 0 } wait)
        {
            throw new EhrFailureException(new($"It has not yet confirmed {part.Name}.") { RetryAfter = wait });
        }

        return await CreateAsync(part, timeout);
    }

    private async Task<Attempt?> CreateAsync(EhrPart part, CancellationToken timeout)
    {
        await ledger.SaveAsync(push => push.BeginCreate(part.Own, clock.GetUtcNow()));
        var answer = await chart.CreateAsync(part, ledger.Push.Filed, timeout);
        var created = answer.Created(part.Type);
        if (answer.Status == 201 || (answer.IsSuccess && created is not null))
        {
            await ledger.SaveAsync(push => push.MarkFiled(part.Own, created));
            return null;
        }

        if (answer.DidNothing)
        {
            await ledger.SaveAsync(push => push.EndDoubt());
        }

        return answer.IsRefusal
            ? answer.Failure($"It refused {part.Name} (HTTP {answer.Status}).")
            : throw new EhrFailureException(answer.Failure($"It did not confirm {part.Name} (HTTP {answer.Status})."));
    }
}
