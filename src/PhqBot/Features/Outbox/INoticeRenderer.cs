using PhqBot.Data.Entities;

namespace PhqBot.Features.Outbox;

/// <summary>Words the notices that wait for one destination as a single message.</summary>
internal interface INoticeRenderer
{
    /// <param name="bodies">The <see cref="OutboxItem.Body"/> of each, oldest first.</param>
    (string Subject, string Body) Render(Carrier carrier, IEnumerable<string> bodies);
}
