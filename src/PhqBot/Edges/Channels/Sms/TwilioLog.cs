using PhqBot.Common.Settings;
using PhqBot.Features.Outbox;
using Twilio.Exceptions;
using Twilio.Rest.Api.V2010.Account;
using Twilio.Types;

namespace PhqBot.Edges.Channels.Sms;

/// <summary>Twilio cannot tell a second send from a new text, so its log is asked whether the first one went.</summary>
internal sealed class TwilioLog(TwilioApi api, AppSettings settings)
{
    private const int Latest = 20;
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(4);
    private static readonly TimeSpan ClockSkew = TimeSpan.FromMinutes(1);

    /// <returns>Null if the text should be sent now.</returns>
    public async Task<Attempt?> OutcomeOfAsync(Envelope envelope, EarlierTry earlier, CancellationToken timeout)
    {
        // Not filtered by date, which would leave out a text that is still in Twilio's queue.
        var options = new ReadMessageOptions
        {
            To = new PhoneNumber(envelope.Address),
            PageSize = Latest,
            Limit = Latest,
        };
        try
        {
            var texts = await MessageResource
                .ReadAsync(options, api.ForSending(settings.Twilio))
                .WaitAsync(Patience, timeout);
            texts.AutoPaging = false;
            return texts.FirstOrDefault(text => IsCopy(text, envelope, earlier)) is { } copy
                ? Attempt.Sent with
                {
                    TwilioSid = copy.Sid,
                }
                : null;
        }
        catch (Exception fault) when (!timeout.IsCancellationRequested)
        {
            // A log that we may not read, or cannot make sense of, will be no better later.
            return earlier.CanWait && MayPass(fault) ? new("Twilio is busy or down.") : null;
        }
    }

    private static bool MayPass(Exception fault) =>
        fault is TimeoutException or ApiConnectionException or ApiException { Status: 0 or 429 or >= 500 }
        && !HasNoLog(fault);

    /// <summary>A gateway that only sends answers 501. Unless the answer is JSON, the library gives its status only in words.</summary>
    private static bool HasNoLog(Exception fault) =>
        fault is ApiException { Status: 501 } || fault.Message.Contains("NotImplemented", StringComparison.Ordinal);

    /// <summary>A trial account puts words of its own before ours.</summary>
    private static bool IsCopy(MessageResource text, Envelope envelope, EarlierTry earlier) =>
        text.Body?.EndsWith(envelope.Body, StringComparison.Ordinal) is true
        && text.DateCreated?.ToUniversalTime() >= (earlier.Since - ClockSkew).UtcDateTime
        && !earlier.KnownSids.Contains(text.Sid)
        && text.Status?.ToString() is not ("failed" or "undelivered" or "canceled");
}
