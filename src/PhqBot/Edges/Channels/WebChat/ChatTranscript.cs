using System.Globalization;
using System.Text.Json.Serialization;
using Microsoft.Extensions.Caching.Memory;
using PhqBot.Core.Dialog;
using PhqBot.Data.Entities;

namespace PhqBot.Edges.Channels.WebChat;

/// <summary>What a poll answers with, and what a frame of the stream holds.</summary>
internal sealed record ActivitySet(IReadOnlyList<object> Activities, [property: JsonIgnore] int LastSequence)
{
    public string Watermark => LastSequence.ToString(CultureInfo.InvariantCulture);

    /// <summary>Anything but a watermark of ours means from the start.</summary>
    public static int SequenceOf(string? watermark) =>
        int.TryParse(watermark, NumberStyles.None, CultureInfo.InvariantCulture, out var seen) ? seen : 0;
}

/// <summary>A web chat as its client reads it. A message's place in the transcript is the watermark.</summary>
internal sealed class ChatTranscript(Database database, IMemoryCache unstored, TimeProvider clock)
{
    private const int PageSize = 200;

    /// <summary>Null once the chat has been cleared.</summary>
    public async Task<ActivitySet?> ReadAsync(string address, int after)
    {
        if (await StoredAsync(address, after, PageSize) is not { } messages)
        {
            return null;
        }

        var activities = messages.ConvertAll(message => ChatActivities.Of(address, message));
        if (unstored.Get<Reply>(KeyOf(address)) is { } apology)
        {
            unstored.Remove(KeyOf(address));
            activities.Add(ChatActivities.Of(address, Guid.NewGuid().ToString(), clock.GetUtcNow(), apology));
        }

        return new(activities, messages.LastOrDefault()?.Sequence ?? after);
    }

    public async Task<bool> IsClearedAsync(string address) => await StoredAsync(address, int.MaxValue, 1) is null;

    /// <summary>Keeps a reply that could not be stored, for the next read.</summary>
    public void Hold(string address, Reply apology) => unstored.Set(KeyOf(address), apology, TimeSpan.FromMinutes(10));

    private static (string, string) KeyOf(string address) => (nameof(ChatTranscript), address);

    private async Task<List<Message>?> StoredAsync(string address, int after, int most)
    {
        try
        {
            return await database.ReadAsync(async db =>
                await db
                    .Conversations.Where(chat => chat.Address == address)
                    .Select(chat => new { chat.Id, chat.ClearedAt })
                    .SingleOrDefaultAsync() switch
                {
                    null => [],
                    { ClearedAt: not null } => null,
                    var chat => await db
                        .Messages.Where(message => message.ConversationId == chat.Id && message.Sequence > after)
                        .OrderBy(message => message.Sequence)
                        .Take(most)
                        .ToListAsync(),
                }
            );
        }
        catch (Exception fault) when (Database.IsOutage(fault))
        {
            // Any error here would stop the stock client's polling for good.
            return [];
        }
    }
}
