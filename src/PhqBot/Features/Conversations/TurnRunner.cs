using PhqBot.Common.Settings;
using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;
using PhqBot.Features.Alerts;
using PhqBot.Features.Screenings;

namespace PhqBot.Features.Conversations;

/// <summary>Runs the dialog on one input and adds all that comes of it to the caller's transaction.</summary>
internal sealed partial class TurnRunner(
    Screener screener,
    ScreeningRecorder screenings,
    ReplyWriter replies,
    ChatLinks links,
    OnCallRota onCall,
    AppSettings settings,
    TimeProvider clock,
    ILogger<TurnRunner> log
)
{
    public async Task<Message?> ApplyAsync(
        ClinicDb db,
        Conversation conversation,
        Input input,
        TurnOptions? options = null
    )
    {
        var owners = await ConversationOwners.ResolveAsync(db, conversation);
        conversation.PatientId = owners.Patient?.Id;
        return await ApplyAsync(db, conversation, owners, input, options ?? TurnOptions.Default);
    }

    /// <returns>The bot's reply, if it gave one.</returns>
    public async Task<Message?> ApplyAsync(
        ClinicDb db,
        Conversation conversation,
        ConversationOwners owners,
        Input input,
        TurnOptions options
    )
    {
        var now = clock.GetUtcNow();
        var before = conversation.State;
        if (before.MovedSitting is { } moved && !await db.Conversations.AnyAsync(other => other.SittingId == moved))
        {
            before = before with { MovedSitting = null, Closed = null };
        }

        var outcome = Respond(before, input, CircumstancesOf(conversation, owners, options, now));
        conversation.State = outcome.State;
        conversation.Touch(now);
        var screeningId = before.Screening?.Id ?? outcome.State.Screening?.Id;
        options.Received?.ScreeningId = screeningId;

        foreach (var raised in outcome.Events)
        {
            switch (raised)
            {
                case DialogEvent.ScreeningChanged changed:
                    await screenings.StoreAsync(
                        db,
                        conversation,
                        changed.Screening,
                        isNew: changed.Screening.Id != before.Screening?.Id,
                        before.Sitting ?? outcome.State.Sitting
                    );
                    break;
                case DialogEvent.Flagged flagged:
                    await AlertRaiser.RaiseAsync(
                        db,
                        AlertSubject.Of(
                            conversation,
                            screeningId is null ? null : await db.Screenings.FindAsync(screeningId)
                        ),
                        flagged,
                        now
                    );
                    break;
                case DialogEvent.ForInbox inbox when options.Received is { } received:
                    received.PutInInbox(
                        options.ReadingMode == ReadingMode.AsReply ? inbox.Reason : InboxReason.NotCounted,
                        now
                    );
                    break;
                case DialogEvent.ContactGiven given:
                    conversation.AddContact(given.Contact);
                    await AlertRaiser.ContactGivenAsync(db, conversation, now);
                    break;
                case DialogEvent.SittingEnded { Sitting.IsCheckIn: true } ended:
                    await CheckIn.EndAsync(
                        db,
                        ended.Sitting.Id,
                        ended.Completed ? CheckInStatus.Completed : CheckInStatus.Missed,
                        now
                    );
                    break;
            }
        }

        if (options.Received is not null || before.OptOut != outcome.State.OptOut)
        {
            owners.Heard(conversation);
        }

        return outcome.Reply is { } reply && options.ReadingMode != ReadingMode.RiskOnlyInSilence
            ? await replies.SayAsync(
                db,
                conversation,
                reply,
                outcome.State.Screening?.Id ?? screeningId,
                IsNewQuestion(before, outcome.State),
                options
            )
            : null;
    }

    private static bool IsNewQuestion(DialogState before, DialogState after) =>
        (before.Stage, before.Screening?.Id, before.Screening?.Position, before.Guess)
        != (after.Stage, after.Screening?.Id, after.Screening?.Position, after.Guess);

    private Outcome Respond(DialogState state, Input input, Circumstances circumstances)
    {
        try
        {
            return screener.Respond(state, input, circumstances);
        }
        catch (Exception fault) when (!Database.IsOutage(fault))
        {
            // Whatever went wrong would go wrong again, so the sitting is given up and a person takes over.
            LogDialogFault(fault);
            var language = state.Language ?? circumstances.LanguageHint;
            List<DialogEvent> events =
            [
                new DialogEvent.Flagged(
                    Priority.Review,
                    Concern.NotChecked,
                    state.Screening?.Id,
                    (input as Input.Message)?.Text
                ),
                new DialogEvent.ForInbox(InboxReason.Unreadable),
            ];
            events.AddRange(
                state.Sitting is null ? [] : [new DialogEvent.SittingEnded(state.Sitting, Completed: false)]
            );
            var reply =
                input is Input.Message or Input.Click && state.OptOut != OptOut.Blocked
                    ? StorageOutage.Apology(screener, language)
                    : null;
            return new(new() { Language = language, OptOut = state.OptOut }, reply, events);
        }
    }

    private Circumstances CircumstancesOf(
        Conversation conversation,
        ConversationOwners owners,
        TurnOptions options,
        DateTimeOffset now
    )
    {
        var isSms = conversation.Channel == Channel.Sms;
        return new(now, Ids.New())
        {
            IsSms = isSms,
            IsAnonymous = conversation.IsAnonymous,
            LanguageHint = owners.Patient?.Language ?? options.LanguageHint,
            Cover = onCall.CoverAt(now),

            // A link or a tablet opens one sitting in a patient's name, and no more.
            WalkInsAllowed = isSms
                ? settings.Sms.WalkIns
                : conversation.Channel != Channel.Web || conversation.IsAnonymous,
            LinkOnly = isSms && (settings.Sms.LinkOnly || owners.WantLinkOnly),
            StaffTalking = conversation.StaffTalkingUntil > now,
            IsOutOfTurn = options.ReadingMode != ReadingMode.AsReply,
            LinkTo = isSms ? links.To : null,
        };
    }

    [LoggerMessage(LogLevel.Error, "The dialog failed on a message, which was flagged for review.")]
    private partial void LogDialogFault(Exception fault);
}
