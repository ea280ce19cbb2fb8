using System.Collections.Concurrent;

namespace PhqBot.Edges.Channels.WebChat;

/// <summary>Tells each open stream when its chat has moved on. One query serves them all, and finds what staff and other servers wrote.</summary>
internal sealed class ChatWatcher(Database database, ILogger<ChatWatcher> log) : Worker(database, log)
{
    private readonly ConcurrentDictionary<string, ChatListener> _listeners = new();

    public override string Name => "chat watcher";

    /// <summary>A chat has one stream. The older one gives way, since it is usually a connection that has died unnoticed.</summary>
    public ChatListener Listen(string address, int after)
    {
        var listener = new ChatListener(address, after);
        lock (_listeners)
        {
            _listeners.GetValueOrDefault(address)?.Dismiss();
            _listeners[address] = listener;
        }

        return listener;
    }

    public void Forget(ChatListener listener) => _listeners.TryRemove(new(listener.Address, listener));

    public void Nudge(string address) => _listeners.GetValueOrDefault(address)?.Nudge();

    public override async Task<bool> RunRoundAsync()
    {
        if (_listeners.IsEmpty)
        {
            return false;
        }

        var addresses = _listeners.Keys.ToArray();
        var chats = await Database.ReadAsync(db =>
            db.Conversations.Where(chat => EF.Parameter(addresses).Contains(chat.Address))
                .Select(chat => new
                {
                    chat.Address,
                    chat.LastSequence,
                    chat.ClearedAt,
                })
                .ToListAsync()
        );
        foreach (var chat in chats)
        {
            if (chat.ClearedAt is not null || chat.LastSequence > _listeners.GetValueOrDefault(chat.Address)?.Seen)
            {
                Nudge(chat.Address);
            }
        }

        return false;
    }
}
